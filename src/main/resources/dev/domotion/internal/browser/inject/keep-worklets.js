/**
 * Runs before a page's scripts. It remembers the modules of the paint worklet, which no list of
 * resources has. An event hands their addresses to authored.js, in another world.
 */
(function () {
  /** @type {string[]} */
  const modules = [];
  const worklet = Reflect.get(window, "Worklet")?.prototype;
  if (!worklet) return;
  worklet.addModule = new Proxy(worklet.addModule, {
    apply(add, self, parameters) {
      const address = self === Reflect.get(CSS, "paintWorklet") && URL.parse(parameters[0], document.baseURI);
      if (address) modules.push(address.href);
      return Reflect.apply(add, self, parameters);
    },
  });
  addEventListener("domotion-ask-worklets", () =>
    dispatchEvent(new CustomEvent("domotion-worklets", { detail: JSON.stringify(modules) })),
  );
});
