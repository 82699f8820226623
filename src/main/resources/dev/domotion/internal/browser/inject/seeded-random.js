/**
 * Runs before a page's scripts, and makes its random numbers follow from a seed, given as its two
 * halves. Math and crypto draw from separate streams, so a new id does not change a chart.
 */
(function (/** @type {number} */ low, /** @type {number} */ high) {
  const KEY = Symbol.for("domotion.seed");
  if (KEY in window) return;
  Object.defineProperty(window, KEY, { value: true });

  /**
   * Chris Doty-Humphrey's Small Fast Counting generator, of 32 bits.
   *
   * @param {number} stream
   */
  function generator(stream) {
    let [a, b, c, counter] = [stream, low, high, 1];
    function next() {
      const result = (a + b + counter++) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + result) | 0;
      return result >>> 0;
    }
    for (let i = 0; i < 16; i++) next();
    return next;
  }

  const forMath = generator(0);
  Math.random = () => ((forMath() >>> 5) * 2 ** 26 + (forMath() >>> 6)) / 2 ** 53;

  const forCrypto = generator(1);
  const { getRandomValues } = Crypto.prototype;
  Crypto.prototype.getRandomValues = function (/** @type {any} */ array) {
    // The real one refuses what it should.
    const { buffer, byteOffset, byteLength } = getRandomValues.call(this, array);
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    for (let i = 0; i < byteLength; i++) bytes[i] = forCrypto();
    return array;
  };
  if (!Object.hasOwn(Crypto.prototype, "randomUUID")) return;
  /** @returns {`${string}-${string}-${string}-${string}-${string}`} */
  Crypto.prototype.randomUUID = () => {
    const digits = (/** @type {number} */ count) => Array.from({ length: count }, () => (forCrypto() & 15).toString(16)).join("");
    return `${digits(8)}-${digits(4)}-4${digits(3)}-${"89ab"[forCrypto() & 3]}${digits(3)}-${digits(12)}`;
  };
});
