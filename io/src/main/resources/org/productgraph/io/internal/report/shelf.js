// A captioned grid below the graph, for the nodes that have no edge.

const SHELF_MARGIN = 8;
const SHELF_CAPTION = 34;
const SHELF_AREA = 130;

class Shelf {
  // Sets x and y on the nodes. A few get cells that hold their labels; many are packed closely.
  constructor(nodes, width, top) {
    Object.assign(this, {nodes, width, top});
    const room = width - 2 * SHELF_MARGIN;
    this.labelWidth = 22 + LETTER_WIDTH * (d3.max(nodes, node => labelOf(node).length) ?? 0);
    const roomy = nodes.length <= 5 * Math.floor(room / this.labelWidth);
    this.rowHeight = roomy ? 20 : Math.min(16, Math.sqrt(room * SHELF_AREA / nodes.length));
    this.cellWidth = roomy ? this.labelWidth : this.rowHeight;
    const columns = Math.floor(room / this.cellWidth);
    nodes.forEach((node, k) => Object.assign(node, {
      x: SHELF_MARGIN + this.cellWidth * (k % columns) + this.rowHeight / 2,
      y: top + SHELF_CAPTION + this.rowHeight * (Math.floor(k / columns) + 0.5),
    }));
    this.radius = Math.min(4, 0.3 * this.rowHeight);
    this.height = nodes.length ? SHELF_CAPTION + this.rowHeight * Math.ceil(nodes.length / columns) + SHELF_MARGIN : 0;
  }

  addCaption(parent, text) {
    if (!this.nodes.length) return;
    const group = parent.append("g").attr("class", "shelf");
    group.append("path").attr("d", `M0,${this.top + 6}H${this.width}`).attr("stroke", UNLINKED).attr("opacity", 0.5).attr("vector-effect", "non-scaling-stroke");
    group.append("text").attr("x", SHELF_MARGIN).attr("y", this.top + 26).attr("fill", "currentColor").text(text);
  }

  // The labels of the nodes in view, once the zoom has made room for all of them.
  labels(view, isInView) {
    if (view.k * this.cellWidth < this.labelWidth) return [];
    return this.nodes.map(node => ({node, at: view.apply([node.x, node.y])})).filter(isInView)
      .map(({node, at: [x, y]}) => ({x: x + 10, y: y - 7, w: 0, anchor: "start", text: labelOf(node), faint: true}));
  }
}
