/* global make, pictureUrl, ResultList, StageParts */
/* exported Thumbnail */

/** A result in small: its latest picture with the changed regions outlined, as a link to it. */
class Thumbnail {
  static SHAPE = 4 / 3;
  static MAX_OUTLINES = 12;

  /**
   * One that is alone in its group has room for its baseline too.
   * @param {ResultEntry} result
   * @param {ResultGroup | undefined} group
   * @param {string} query
   */
  static of(result, group, query) {
    const { baselinePng, actualPng } = result.pictures;
    const alone = group?.results.length === 1;
    const pictures = alone ? [baselinePng, actualPng] : [actualPng ?? baselinePng];
    const frames = pictures.map((picture) => Thumbnail.frame(picture, result.regions, group, query));
    const card = make("a", `card ${result.status}`, ...frames, make("span", "name", result.id));
    card.classList.toggle("pair", alone);
    const hint = group ? "" : ResultList.hint(result, undefined);
    if (hint) card.append(make("small", "", hint));
    card.href = `#${encodeURIComponent(result.id)}`;
    card.title = result.id;
    return card;
  }

  /**
   * A tall picture is cut around the first region that sets its group apart.
   * @param {ResultPicture | undefined} picture
   * @param {ResultEntry["regions"]} regions
   * @param {ResultGroup | undefined} group
   * @param {string} query
   */
  static frame(picture, regions, group, query) {
    if (!picture?.width) return make("span", "frame blank", "No picture");
    const { width, height } = picture;
    const seenHeight = Math.max(width / Thumbnail.SHAPE, Math.min(height, width * 1.4));
    const own = regions.find(({ causes }) => causes.some(({ key }) => group?.causes.some((cause) => cause.key === key)));
    const box = (own ?? regions[0])?.box;
    const wanted = box ? box.y - Math.max(0, seenHeight - box.height) / 2 : 0;
    const top = height < seenHeight ? (height - seenHeight) / 2 : Math.max(0, Math.min(wanted, height - seenHeight));

    const image = make("img", "");
    image.loading = "lazy";
    image.decoding = "async";
    image.alt = "";
    image.src = pictureUrl(picture, query);
    const sheet = make("span", "sheet", image);
    StageParts.place(sheet, { w: width, h: height, top, seen: seenHeight });
    for (const { box } of regions.slice(0, Thumbnail.MAX_OUTLINES)) {
      const outline = make("i", "region");
      StageParts.place(outline, { x: box.x, y: box.y, w: box.width, h: box.height });
      sheet.append(outline);
    }
    return make("span", "frame", sheet);
  }
}
