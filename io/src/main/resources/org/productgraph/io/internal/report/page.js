// Puts the page together from the data that is embedded in it.

const MOST_ROWS = 50;
const MOST_IN_LEGEND = 14;

function addSummary(main, report) {
  document.title = report.title;
  main.append("h1").text(report.title);
  report.facts.forEach(fact => addSentence(main, fact));
  report.warnings.forEach(warning => addSentence(main, warning).attr("class", "warning"));
}

// The nodes and edges of an axis as objects, with its missed and spurious edges if the truth is known.
function graphOf(axis) {
  const linked = new Set([...axis.sources, ...axis.targets]);
  const nodes = axis.labels.map((label, id) => ({id, label, cluster: axis.clusters[id], confidence: axis.confidences?.[id], component: axis.components[id], linked: linked.has(id)}));
  const edgeOf = ([i, j, signed, stability, sign]) => ({source: nodes[i], target: nodes[j], weight: Math.abs(signed), signed, stability, sign});
  const edges = axis.weights.map((weight, e) => edgeOf([axis.sources[e], axis.targets[e], weight, axis.stabilities?.[e], axis.signs?.[e]]));
  return {nodes, edges, missed: axis.truth?.missed.map(edgeOf) ?? [], spurious: axis.truth?.spurious.map(edgeOf) ?? []};
}

function addAxis(main, axis) {
  const section = main.append("section");
  section.append("h2").text(axis.name);
  const graph = graphOf(axis);
  const {nodes, edges} = graph;
  const grounds = [axis.distance && `The distance is '${axis.distance}'.`, axis.reason].filter(Boolean);
  if (grounds.length) section.append("p").attr("class", "distance").text(grounds.join(" "));
  axis.notes.forEach(note => addNote(section, note));
  if (axis.stabilities) addStabilityControl(section, edges, isStable => show(isStable));
  const linked = nodes.filter(node => node.linked);
  if (axis.positions) placeAt(nodes, axis.positions);
  else layOut(linked, edges);
  const card = addCard(section, axis.colouring).classed("drawing", true);
  const drawing = new Drawing(card, axis, graph);
  addLegend(card, nodes);
  const cards = section.append("div").attr("class", "cards");
  const fillHeatMap = addHeatMap(cards, axis, linked.length ? linked : nodes, edges);
  if (axis.spectrum) addNote(addChart(cards, axis.spectrum), axis.suggestion);
  const tables = [addEdgeTable(cards, "Strongest edges", edges, axis.edgeCount, furtherColumns(axis))];
  if (axis.truth) {
    addEdgeTable(cards, "Missed edges", graph.missed, axis.truth.missedCount, [])(() => true);
    tables.push(addEdgeTable(cards, "Spurious edges", graph.spurious, axis.truth.spuriousCount, axis.stabilities ? ["stability"] : []));
  }
  const show = isStable => {
    drawing.show(isStable);
    fillHeatMap(edges.filter(isStable));
    tables.forEach(fill => fill(isStable));
  };
  show(() => true);
}

function addLegend(card, nodes) {
  const sizes = d3.sort(d3.rollups(nodes, members => members.length, node => node.cluster), ([cluster]) => (cluster < 0 ? Infinity : cluster));
  if (sizes.length < 2) return;
  const doubtful = nodes.filter(isDoubtful).length;
  if (doubtful) addNote(card, `A hollow dot is a doubtful node, whose confidence in its cluster is below ${SURE}. There ${doubtful === 1 ? "is one" : `are ${doubtful}`}.`).classed("doubts", true);
  const folded = sizes.length > MOST_IN_LEGEND ? card.append("details") : null;
  folded?.append("summary").text(`The sizes of the ${count(sizes.filter(([cluster]) => cluster >= 0).length, "cluster")}`);
  const entries = addNote(folded ?? card, "").classed("legend", true).selectAll("span").data(sizes).join("span");
  entries.append("span").attr("class", "swatch").style("background", ([cluster]) => colourOf(cluster));
  entries.append("span").text(([cluster, size]) => `${cluster < 0 ? "no edge" : `cluster ${cluster}`}: ${count(size, "node")}`);
}

// Returns what an axis has for each edge beside its weight.
function furtherColumns(axis) {
  return [...(axis.stabilities ? ["stability"] : []), ...(axis.signs ? ["sign"] : [])];
}

// Returns a function that fills it with the edges that pass a test. They may be the heaviest of a larger total.
function addEdgeTable(parent, title, edges, total, columns) {
  const body = addCard(parent, title).append("div");
  const header = ["from", "to", "weight", ...columns];
  const rowOf = edge => [edge.source.label, edge.target.label, number(edge.signed), ...columns.map(column => number(edge[column]))];
  return isStable => {
    const shown = edges.filter(isStable);
    const hidden = edges.length - shown.length;
    const size = hidden ? shown.length : total;
    body.selectAll("*").remove();
    if (shown.length) addTable(body, [header, ...shown.slice(0, MOST_ROWS).map(rowOf)]);
    const listed = size > MOST_ROWS ? `The heaviest ${MOST_ROWS} of ${count(size, "edge")}.` : size ? `${count(size, "edge")} in all.` : "None.";
    addNote(body, hidden ? `${listed} The slider hides ${count(hidden, "less stable edge")}.` : listed);
  };
}

function addCharts(main, title, charts) {
  if (!charts.length) return;
  main.append("h2").text(title);
  const cards = main.append("div").attr("class", "cards");
  charts.forEach(chart => addChart(cards, chart));
}

function render(report) {
  const main = d3.select("main");
  addSummary(main, report);
  for (const table of report.tables) {
    main.append("h2").text(table.title);
    addTable(main, table.rows);
  }
  addCharts(main, "Curves", report.charts);
  if (report.series) addSeries(main, report.series);
  report.axes.forEach(axis => addAxis(main, axis));
  addCharts(main, "How the result was reached", report.diagnostics);
  addNote(main.append("footer"), `Made by pgl ${report.version}. The same results are in the files beside this page.`);
}

render(JSON.parse(document.getElementById("data").textContent));
