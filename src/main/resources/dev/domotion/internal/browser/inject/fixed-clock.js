/**
 * Runs before a page's scripts, and makes every date the given one. Timers and performance.now()
 * stay real. Playwright's own clock replaces them, which would blind a capture to a page's timers.
 *
 * Chart libraries time their animations by Date, and would stay at their first, empty frame for
 * ever. So within a run of animation frames, time passes.
 */
(function (/** @type {string} */ time) {
  const KEY = Symbol.for("domotion.clock");
  // Pages wait for one or two frames before they draw something that stays.
  const FRAMES_OF_AN_ANIMATION = 3;
  if (KEY in window) return;
  Object.defineProperty(window, KEY, { value: true });

  const RealDate = Date;
  const fixed = new RealDate(time).getTime();
  let framesInARow = 0;
  const now = () => fixed + (framesInARow >= FRAMES_OF_AN_ANIMATION ? Math.floor(performance.now()) : 0);

  window.requestAnimationFrame = new Proxy(requestAnimationFrame, {
    apply(request, self, [callback]) {
      const place = framesInARow + 1;
      return request.call(window, (stamp) => {
        framesInARow = place;
        try {
          callback(stamp);
        } finally {
          framesInARow = 0;
        }
      });
    },
  });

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
