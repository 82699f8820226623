/** What an address holds, from the cache where possible, as a data: address; null if nothing. */
(async function (/** @type {string} */ url) {
  try {
    const response = await fetch(url, { cache: "force-cache", signal: AbortSignal.timeout(3000) });
    if (!response.ok) return null;
    const blob = await response.blob();
    return await new Promise((resolve) => {
      const reader = new FileReader();
      reader.onloadend = () => resolve(reader.result);
      reader.readAsDataURL(blob);
    });
  } catch {
    return null;
  }
});
