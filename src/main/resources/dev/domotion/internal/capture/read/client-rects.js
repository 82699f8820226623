/** For each element or text node, the box of each of its pieces, in the document's coordinates. */
(function (/** @type {Node[]} */ ...nodes) {
  return nodes.map((node) => {
    const range = new Range();
    range.selectNodeContents(node);
    const boxes = (node instanceof Element ? node : range).getClientRects();
    return [...boxes].map((box) => [box.x + scrollX, box.y + scrollY, box.width, box.height]);
  });
});
