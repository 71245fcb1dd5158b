// The adjacency matrix of one axis, with the nodes of each cluster together.

const MOST_CELLS = 120;
const SHADES = 9;

// Returns a function that fills it with some of the edges. The shades are those of all edges.
function addHeatMap(parent, axis, nodes, edges) {
  const card = addCard(parent, "Weights by cluster");
  const ordered = d3.sort(nodes, node => (node.cluster < 0 ? Infinity : node.cluster), node => node.id);
  const cells = Math.min(MOST_CELLS, nodes.length);
  ordered.forEach((node, rank) => (node.cell = Math.floor(rank * cells / nodes.length)));
  const labelled = nodes.length <= 40;
  const margin = labelled ? 14 + 6.4 * Math.min(14, d3.max(nodes, node => node.label.length)) : 10;
  const side = 330 / cells;
  const svg = addSvg(card, margin + 334, margin + 334, `The weights of ${axis.name}`);
  const grid = svg.append("g").attr("class", "cells").attr("transform", `translate(${margin},${margin}) scale(${side})`).attr("shape-rendering", "crispEdges");
  const heaviest = d3.max(cellSums(edges, cells));
  grid.append("rect").attr("width", cells).attr("height", cells).attr("opacity", 0.05);
  for (const [cluster, members] of d3.group(ordered, node => node.cluster)) {
    const [start, length] = [margin + side * members[0].cell, side * (members.at(-1).cell - members[0].cell + 1)];
    svg.append("path").attr("d", `M${start},${margin - 5}h${length}M${margin - 5},${start}v${length}`).attr("stroke", colourOf(cluster)).attr("stroke-width", 5);
  }
  if (labelled) {
    const names = svg.append("g").attr("font-size", Math.min(10, side)).selectAll("g").data(ordered).join("g");
    const middle = node => margin + side * (node.cell + 0.5) + 3;
    names.append("text").attr("x", margin - 10).attr("y", middle).attr("text-anchor", "end");
    names.append("text").attr("x", 10 - margin).attr("y", middle).attr("transform", "rotate(-90)");
    names.selectAll("text").text(node => shorten(node.label, 14));
  }
  const pooled = cells < nodes.length ? ` Each cell adds up about ${number(nodes.length / cells)} nodes a side.` : "";
  const omitted = nodes.length < axis.labels.length ? " Nodes without an edge are left out." : "";
  addNote(card, `The stronger the shade, the heavier the edge${edges.length ? `, up to ${number(heaviest)}` : ""}.${pooled}${omitted}`);
  addDownload(card, `${axis.name} weights`);
  return shown => {
    const sums = cellSums(shown, cells);
    const shades = d3.groups(d3.range(sums.length).filter(k => sums[k] > 0), k => Math.ceil(SHADES * sums[k] / heaviest));
    grid.selectAll("path").data(shades).join("path").attr("opacity", ([shade]) => 0.1 + 0.9 * shade / SHADES)
      .attr("d", ([, members]) => members.map(k => `M${k % cells},${Math.floor(k / cells)}h1v1h-1z`).join(""));
  };
}

function cellSums(edges, cells) {
  const sums = new Float64Array(cells * cells);
  for (const {source, target, weight} of edges) {
    sums[source.cell * cells + target.cell] += weight;
    sums[target.cell * cells + source.cell] += weight;
  }
  return sums;
}
