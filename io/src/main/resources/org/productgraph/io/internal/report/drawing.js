// The node-link drawing of one axis, with hover, zoom, search and a weight slider.

const WIDTHS = 8;
const MOST_NUMBERS = 150;
const MISSED = "#CC79A7";
const SPURIOUS = "#D55E00";

class Drawing {
  // It has no edges until show is called.
  constructor(card, axis, {nodes, edges, missed, spurious}) {
    Object.assign(this, {axis, nodes, edges, missed, spurious, heavy: edges, matches: [], hovered: null, view: d3.zoomIdentity});
    // Nodes without an edge go on the shelf, unless they have a place of their own.
    const inGraph = node => node.linked || axis.positions;
    this.graphNodes = d3.sort(nodes.filter(inGraph), node => !node.linked);
    const size = this.graphNodes.length;
    this.width = Math.max(300, card.node().clientWidth - 28);
    const graphHeight = size ? Math.min(640, Math.max(340, 0.55 * this.width, Math.min(1.1 * this.width, 11 * size))) : 0;
    this.radius = Math.max(1.6, Math.min(7, 70 / Math.sqrt(size)));
    this.heaviest = d3.max(edges, edge => edge.weight);
    this.fit(this.graphNodes, graphHeight);
    this.shelf = new Shelf(nodes.filter(node => !inGraph(node)), this.width, graphHeight);
    this.height = graphHeight + this.shelf.height;
    this.finder = d3.quadtree(nodes, node => node.x, node => node.y);
    this.addControls(card);
    this.addPicture(card);
    this.status = addNote(card, "").classed("status", true).attr("aria-live", "polite");
    addDownload(card, `${axis.name} graph`);
  }

  // Scales the positions to the top of the picture, leaving room for labels.
  fit(nodes, height) {
    const [xs, ys] = ["x", "y"].map(side => d3.extent(nodes, node => node[side]));
    const margin = Math.min(150, this.width / 4);
    const scale = Math.min((this.width - margin) / (xs[1] - xs[0] || 1), (height - 50) / (ys[1] - ys[0] || 1), this.axis.positions ? Infinity : 4);
    for (const node of nodes) {
      node.x = this.width / 2 + scale * (node.x - d3.mean(xs));
      node.y = height / 2 + scale * (node.y - d3.mean(ys));
    }
  }

  addControls(card) {
    const controls = card.append("div").attr("class", "controls");
    controls.append("input").attr("type", "search").attr("placeholder", "Find a node").attr("aria-label", "Find a node")
      .on("input", ({target}) => this.search(target.value.trim().toLowerCase()));
    const slider = controls.append("label");
    slider.append("span").text("Hide light edges");
    slider.append("input").attr("type", "range").attr("min", 0).attr("max", 100).attr("value", 0).on("input", ({target}) => {
      // The edges come heaviest first, and the slider runs over their ranks.
      this.heavy = this.edges.slice(0, Math.ceil(this.edges.length * (1 - target.value / 100)));
      this.show(this.isStable);
    });
    if (this.axis.truth) {
      const choice = controls.append("label");
      choice.append("input").attr("type", "checkbox").on("change", ({target}) => this.errors.attr("display", target.checked ? null : "none"));
      choice.append("span").text("Mark errors: missed dashed, spurious solid");
    }
    for (const [text, name, factor] of [["+", "Zoom in", 1.6], ["−", "Zoom out", 1 / 1.6]]) {
      controls.append("button").text(text).attr("aria-label", name).on("click", () => this.svg.call(this.zoom.scaleBy, factor));
    }
  }

  addPicture(card) {
    this.svg = addSvg(card, this.width, this.height, `The graph of ${this.axis.name}`);
    this.world = this.svg.append("g").attr("fill", "none").attr("stroke-linecap", "round");
    this.lines = this.world.append("g").attr("class", "edges").attr("stroke", "currentColor").attr("opacity", this.edges.length > 3000 ? 0.15 : 0.35);
    this.errors = this.world.append("g").attr("class", "errors").attr("display", "none");
    this.shelf.addCaption(this.world, `${count(this.shelf.nodes.length, "node")} without ${this.edges.length < this.axis.edgeCount ? "a drawn" : "an"} edge`);
    this.focus = this.world.append("g").attr("stroke", "currentColor");
    this.dots = this.world.append("g").selectAll("circle").data(this.nodes).join("circle")
      .attr("cx", node => node.x).attr("cy", node => node.y).attr("fill", node => colourOf(node.cluster))
      .attr("fill-opacity", node => (node.linked ? null : 0.55));
    this.dots.filter(isDoubtful).classed("doubtful", true).attr("fill-opacity", 0.1).attr("stroke", node => colourOf(node.cluster))
      .attr("stroke-width", Math.min(1.5, this.radius / 2)).attr("vector-effect", "non-scaling-stroke");
    this.addNumbers();
    this.sizeDots(1);
    this.labels = this.svg.append("g").attr("class", "labels").attr("pointer-events", "none");
    // The wheel alone and one finger scroll the page; with a modifier or two fingers they zoom.
    this.zoom = d3.zoom().scaleExtent([1, 60]).extent([[0, 0], [this.width, this.height]]).translateExtent([[0, 0], [this.width, this.height]])
      .filter(event => (event.type === "wheel" ? event.ctrlKey || event.metaKey : event.type !== "touchstart" || event.touches.length > 1 || this.view.k > 1))
      .on("zoom", ({transform}) => this.zoomTo(transform));
    this.svg.call(this.zoom).on("pointermove pointerdown", event => this.hover(event)).on("mouseleave", () => this.hover(null));
  }

  // Colours cannot tell many clusters apart, so the largest ones carry their numbers.
  addNumbers() {
    const clusters = d3.sort(d3.groups(this.graphNodes.filter(node => node.cluster >= 0), node => node.cluster), ([, members]) => -members.length);
    this.isNumbered = clusters.length > PALETTE.length;
    this.world.attr("font-size", 12).append("g").attr("class", "numbers").attr("pointer-events", "none").attr("text-anchor", "middle").attr("font-weight", "bold")
      .selectAll("text").data(this.isNumbered ? clusters.slice(0, MOST_NUMBERS) : []).join("text").text(([cluster]) => cluster).attr("fill", "currentColor")
      .attr("x", ([, members]) => d3.median(members, node => node.x)).attr("y", ([, members]) => d3.min(members, node => node.y) - this.radius).attr("dy", "-0.2em");
  }

  addPath(parent, edges, width) {
    const segment = ({source: a, target: b}) => `M${a.x.toFixed(1)},${a.y.toFixed(1)}L${b.x.toFixed(1)},${b.y.toFixed(1)}`;
    return parent.append("path").attr("d", edges.map(segment).join("")).attr("stroke-width", width).attr("vector-effect", "non-scaling-stroke");
  }

  // Edges of similar weight share one path, which keeps a large graph quick.
  drawByWeight(parent, edges) {
    parent.selectAll("*").remove();
    for (const [step, group] of d3.group(edges, edge => Math.ceil(WIDTHS * edge.weight / this.heaviest))) {
      const width = 0.2 + 0.9 * this.radius * step / WIDTHS;
      for (const [mirrored, alike] of d3.group(group, edge => edge.sign < 0)) {
        this.addPath(parent, alike, width).attr("stroke-dasharray", mirrored ? `0 ${2 * width + 1}` : null);
      }
    }
  }

  // Draws the edges that pass a test of their stability and are heavy enough for the slider.
  show(isStable) {
    this.isStable = isStable;
    this.shown = this.heavy.filter(isStable);
    this.drawByWeight(this.lines, this.shown);
    this.errors.selectAll("*").remove();
    this.addPath(this.errors, this.spurious.filter(isStable), 2.5).attr("stroke", SPURIOUS);
    this.addPath(this.errors, this.missed, 2.5).attr("stroke", MISSED).attr("stroke-dasharray", "4 6");
    this.drawMarks();
  }

  sizeDots(zoom) {
    const unlinked = this.axis.positions ? 0.6 * this.radius : Math.min(this.radius, this.shelf.radius);
    this.dots.attr("r", node => Math.min(node.linked ? 7 : 5, (node.linked ? this.radius : unlinked) * Math.sqrt(zoom)) / zoom);
  }

  zoomTo(view) {
    if (view.k !== this.view.k) this.sizeDots(view.k);
    this.view = view;
    this.world.attr("transform", view).attr("font-size", 12 / view.k);
    this.drawMarks();
  }

  hover(event) {
    const node = event && this.finder.find(...this.view.invert(d3.pointer(event, this.svg.node())), 22 / this.view.k);
    if ((node ?? null) !== this.hovered) {
      this.hovered = node ?? null;
      this.drawMarks();
    }
  }

  search(text) {
    const exact = this.nodes.filter(node => node.label.toLowerCase() === text);
    this.query = text;
    this.matches = !text ? [] : exact.length ? exact : this.nodes.filter(node => node.label.toLowerCase().includes(text));
    this.drawMarks();
  }

  // Highlights the hovered node or the matches with their neighbours, and says what is shown.
  drawMarks() {
    const chosen = new Set(this.hovered ? [this.hovered] : this.matches);
    const near = chosen.size ? this.shown.filter(edge => chosen.has(edge.source) || chosen.has(edge.target)) : [];
    const lit = new Set([...chosen, ...near.flatMap(edge => [edge.source, edge.target])]);
    this.drawByWeight(this.focus, near);
    if (chosen.size || this.dimmed) this.dots.attr("opacity", node => (chosen.size && !lit.has(node) ? 0.2 : null));
    this.dimmed = chosen.size > 0;
    this.drawLabels(chosen.size ? [...lit] : this.graphNodes, chosen);
    this.status.text(this.describe([...chosen], near));
  }

  describe(chosen, near) {
    if (chosen.length === 1) {
      const values = edge => [number(edge.weight), ...furtherColumns(this.axis).map(column => `${column} ${number(edge[column])}`)].join(", ");
      const others = near.map(edge => `${(edge.source === chosen[0] ? edge.target : edge.source).label} (${values(edge)})`);
      const {label, cluster, confidence} = chosen[0];
      const place = confidence === undefined || cluster < 0 ? "" : ` (cluster ${cluster}, confidence ${number(confidence)})`;
      return `${label}${place}: ${count(others.length, "neighbour")}${others.length ? ": " : ""}${others.slice(0, 12).join(", ")}${others.length > 12 ? ", …" : "."}`;
    }
    if (this.query) return chosen.length ? `${count(chosen.length, "node")} match.` : "No node matches.";
    const lightest = this.shown.length && this.heavy.length < this.edges.length ? `, of weight ${number(this.shown.at(-1).weight)} or more` : "";
    return `Showing ${count(this.shown.length, "edge")}${lightest}. Thicker edges join nodes that are more closely related. Point at a node for its neighbours; zoom with the buttons, a pinch or Ctrl and the wheel.`;
  }

  // Gives each label the first free side of its node. In a large graph the rest wait for a zoom.
  drawLabels(nodes, chosen) {
    const placed = [];
    const isInView = ({at: [x, y]}) => x >= 0 && x <= this.width && y >= 0 && y <= this.height;
    const inView = nodes.map(node => ({node, at: this.view.apply([node.x, node.y])})).filter(isInView);
    const dots = inView.length > 100 ? [] : inView.map(({at: [x, y]}) => ({x: x - 5, y: y - 5, w: 10, h: 10}));
    const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
    for (const {node, at: [x, y]} of inView.length > (this.isNumbered ? 60 : 400) && !chosen.size ? [] : inView.slice(0, 400)) {
      const text = labelOf(node);
      const [w, h, gap] = [LETTER_WIDTH * text.length + (inView.length > 60 ? 14 : 0), inView.length > 60 ? 20 : 13, 10];
      const sides = [[x + gap, y - 7, "start"], [x - gap - w, y - 7, "end"], [x - w / 2, y - gap - h, "middle"], [x - w / 2, y + gap, "middle"]]
        .map(([left, top, anchor]) => ({x: left, y: top, w, h, anchor}));
      if (x < this.width / 2) sides.unshift(sides.splice(1, 1)[0]);
      const inside = sides.filter(box => box.x >= 0 && box.x + w <= this.width);
      const box = inside.find(side => !placed.some(other => overlap(side, other)) && !dots.some(other => overlap(side, other)))
        ?? inside.find(side => !placed.some(other => overlap(side, other)));
      if (box || chosen.has(node) || inView.length <= this.width / 16) placed.push({...(box ?? inside[0] ?? sides[0]), text, bold: chosen.has(node), faint: !node.linked && !chosen.size});
    }
    if (!chosen.size) placed.push(...this.shelf.labels(this.view, isInView));
    this.labels.selectAll("text").data(placed).join("text").text(label => label.text).attr("text-anchor", label => label.anchor)
      .attr("x", label => label.x + label.w * {start: 0, middle: 0.5, end: 1}[label.anchor]).attr("y", label => label.y + 11).attr("font-weight", label => (label.bold ? "bold" : null))
      .attr("fill-opacity", label => (label.faint ? 0.7 : null));
  }
}
