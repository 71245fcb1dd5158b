// Puts the page together from the data that is embedded in it.

const MOST_ROWS = 50;

function addSummary(main, report) {
  document.title = report.title;
  main.append("h1").text(report.title);
  report.facts.forEach(fact => main.append("p").text(fact));
  report.warnings.forEach(warning => main.append("p").attr("class", "warning").text(warning));
}

function addAxis(main, axis) {
  const section = main.append("section");
  section.append("h2").text(axis.name);
  const nodes = axis.labels.map((label, id) => ({id, label, cluster: axis.clusters[id], component: axis.components[id]}));
  const edges = axis.weights.map((weight, e) => ({source: nodes[axis.sources[e]], target: nodes[axis.targets[e]], weight: Math.abs(weight), signed: weight}));
  axis.notes.forEach(note => addNote(section, note));
  if (axis.positions) placeAt(nodes, axis.positions);
  else layOut(nodes, edges);
  const card = addCard(section, axis.colouring).classed("drawing", true);
  new Drawing(card, axis, nodes, edges);
  addLegend(card, nodes);
  const cards = section.append("div").attr("class", "cards");
  addHeatMap(cards, axis, nodes, edges);
  if (axis.spectrum) addNote(addChart(cards, axis.spectrum), axis.suggestion);
  addEdgeTable(cards, "Strongest edges", edges.map(edge => [edge.source.label, edge.target.label, number(edge.signed)]), axis.edgeCount);
  for (const [kind, title] of axis.truth ? [["missed", "Missed edges"], ["spurious", "Spurious edges"]] : []) {
    addEdgeTable(cards, title, axis.truth[kind].map(([i, j, weight]) => [nodes[i].label, nodes[j].label, number(weight)]), axis.truth[`${kind}Count`]);
  }
}

function addLegend(card, nodes) {
  const sizes = d3.sort(d3.rollups(nodes, members => members.length, node => node.cluster), ([cluster]) => (cluster < 0 ? Infinity : cluster));
  if (sizes.length < 2) return;
  const legend = addNote(card, "").classed("legend", true);
  const entries = legend.selectAll("span").data(sizes.slice(0, 14)).join("span");
  entries.append("span").attr("class", "swatch").style("background", ([cluster]) => colourOf(cluster));
  entries.append("span").text(([cluster, size]) => `${cluster < 0 ? "no edge" : `cluster ${cluster}`}: ${count(size, "node")}`);
  if (sizes.length > PALETTE.length) legend.append("span").text(`${sizes.length > 14 ? `and ${sizes.length - 14} more. ` : ""}Colours repeat.`);
}

function addEdgeTable(parent, title, rows, total) {
  const card = addCard(parent, title);
  if (rows.length) addTable(card, [["from", "to", "weight"], ...rows.slice(0, MOST_ROWS)]);
  addNote(card, total > MOST_ROWS ? `The heaviest ${MOST_ROWS} of ${count(total, "edge")}.` : total ? `${count(total, "edge")} in all.` : "None.");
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
