/**
 * Runs before a page's scripts, and makes every date the given one. Timers and performance.now()
 * stay real. Playwright's own clock replaces them, which would blind a capture to a page's timers.
 *
 * Chart libraries time their animations by Date, and would stay at their first, empty frame for
 * ever. So within a run of animation frames, time passes. Likewise a debounced function sets timer
 * after timer until Date says that its wait is over, so there almost a second has passed.
 */
(function (/** @type {string} */ time) {
  const KEY = Symbol.for("domotion.clock");
  // Pages wait for one or two frames before they draw something that stays.
  const FRAMES_OF_AN_ANIMATION = 3;
  const TIMERS_OF_A_WAIT = 3;
  if (KEY in window) return;
  Object.defineProperty(window, KEY, { value: true });

  const RealDate = Date;
  const fixed = new RealDate(time).getTime();
  const inARow = { requestAnimationFrame: 0, setTimeout: 0 };

  function now() {
    if (inARow.requestAnimationFrame >= FRAMES_OF_AN_ANIMATION) return fixed + Math.floor(performance.now());
    return inARow.setTimeout >= TIMERS_OF_A_WAIT ? fixed + 999 : fixed;
  }

  for (const name of /** @type {const} */ (["requestAnimationFrame", "setTimeout"])) {
    const counting = new Proxy(window[name], {
      apply(schedule, self, [callback, ...rest]) {
        const place = inARow[name] + 1;
        function counted(/** @type {unknown[]} */ ...values) {
          inARow[name] = place;
          try {
            callback.apply(window, values);
          } finally {
            inARow[name] = 0;
          }
        }
        return Reflect.apply(schedule, window, [typeof callback === "function" ? counted : callback, ...rest]);
      },
    });
    Reflect.set(window, name, counting);
  }

  RealDate.now = now;
  window.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    construct: (target, values, newTarget) => Reflect.construct(target, values.length > 0 ? values : [now()], newTarget),
    apply: () => new RealDate(now()).toString(),
  });

  const formats = Intl.DateTimeFormat.prototype;
  const { formatToParts } = formats;
  const formatterOf = /** @type {() => typeof formats.format} */ (Object.getOwnPropertyDescriptor(formats, "format")?.get);
  formats.formatToParts = function (date = now()) {
    return formatToParts.call(this, date);
  };
  Object.defineProperty(formats, "format", {
    get() {
      const format = formatterOf.call(this);
      return (date = now()) => format(date);
    },
  });

  const temporal = Reflect.get(window, "Temporal");
  if (!temporal) return;
  const instant = () => temporal.Instant.fromEpochMilliseconds(now());
  const zoned = (zone = temporal.Now.timeZoneId()) => instant().toZonedDateTimeISO(zone);
  Object.assign(temporal.Now, {
    instant,
    zonedDateTimeISO: zoned,
    plainDateTimeISO: (/** @type {string} */ zone) => zoned(zone).toPlainDateTime(),
    plainDateISO: (/** @type {string} */ zone) => zoned(zone).toPlainDate(),
    plainTimeISO: (/** @type {string} */ zone) => zoned(zone).toPlainTime(),
  });
});
