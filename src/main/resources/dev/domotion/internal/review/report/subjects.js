/* global pictureUrl */
/* exported subjectsOf */

/**
 * Sorts the pictures of a result into its two tabs. A tab with nothing to show has no sides.
 * @param {ResultEntry} result
 * @param {string} query
 * @returns {{changes: ViewerSubject, drawing: ViewerSubject}}
 */
function subjectsOf(result, query) {
  const { baselinePng, baselineSvg, actualPng, actualSvg, diffPng } = result.pictures;

  /**
   * No layer for a picture that is missing or damaged. An SVG is as large as its screenshot.
   * @param {string} label
   * @param {ResultPicture | undefined} picture
   * @param {ResultPicture | undefined} screenshot
   * @returns {StageLayer[]}
   */
  function layer(label, picture, screenshot = picture) {
    if (!picture || !screenshot?.width) return [];
    const { width, height } = screenshot;
    return [{ label, url: pictureUrl(picture, query), width, height, vector: picture !== screenshot }];
  }

  /** @type {StageMark[]} */
  const regions = result.regions.map((region) => ({ type: "region", ...region }));
  /** @type {StageMark[]} */
  const patches = result.patches.map(({ box, reason }) => ({
    type: "patch",
    box,
    kind: reason,
    summary: `The ${box.width} × ${box.height} pixels at ${box.x}, ${box.y} were cut from the screenshot.`,
    causes: [],
  }));
  const [difference] = layer("Difference", diffPng);
  const [png, svg] = actualPng ? [actualPng, actualSvg] : [baselinePng, baselineSvg];
  const drawn = svg ? [...layer("Chromium", png), ...layer("SVG", svg, png)] : [];

  if (result.check === "drawing") {
    return {
      changes: { sides: [], vectors: [], difference: undefined, marks: [] },
      drawing: { sides: svg ? drawn : layer("Chromium", png), vectors: [], difference, marks: [...regions, ...patches] },
    };
  }
  const sides = [...layer("Baseline", baselinePng), ...layer("Actual", actualPng)];
  const vectors = [...layer("Baseline SVG", baselineSvg, baselinePng), ...layer("Actual SVG", actualSvg, actualPng)];
  return {
    changes: { sides, vectors: vectors.length === sides.length ? vectors : [], difference, marks: regions },
    drawing: { sides: drawn, vectors: [], difference: undefined, marks: patches },
  };
}
