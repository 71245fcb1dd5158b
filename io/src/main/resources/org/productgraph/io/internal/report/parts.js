// The small pieces that every section is made of. Data only ever enters the page as text.

// The palette of Okabe and Ito, which colour-blind readers can tell apart.
const PALETTE = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#BBAA22"];
const UNLINKED = "#8A8F98";
const LETTER_WIDTH = 7.4;
const SURE = 0.9;

// Further clusters step round the hues by the golden angle, in three shades.
const furtherColour = cluster => d3.hcl(137.5 * cluster, 55, 48 + 12 * (cluster % 3)).formatHex();
const colourOf = cluster => (cluster < 0 ? UNLINKED : PALETTE[cluster] ?? furtherColour(cluster));
const isDoubtful = node => node.confidence < SURE;
const number = d3.format(".3~g");
const count = (n, noun) => `${d3.format(",")(n)} ${noun}${n === 1 ? "" : "s"}`;
const shorten = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
const labelOf = node => shorten(node.label, 28);

function addCard(parent, title) {
  const card = parent.append("div").attr("class", "card");
  card.append("h3").text(title);
  return card;
}

function addNote(parent, text) {
  return parent.append("p").attr("class", "note").text(text);
}

// A line never breaks inside an option such as --method, where the hyphens would allow it.
function addSentence(parent, text) {
  const paragraph = parent.append("p");
  paragraph.selectAll("span").data(text.split(/(--[a-z][a-z0-9-]*)/)).join("span")
    .text(part => part).classed("option", (_, k) => k % 2 === 1);
  return paragraph;
}

// The first row is the header.
function addTable(parent, [header, ...rows]) {
  const numeric = header.map((_, k) => k > (header[0] === "from" ? 1 : 0) && rows.every(row => !isNaN(+row[k])));
  const table = parent.append("div").attr("class", "scroll").append("table");
  const fill = (cells, tag) => cells.join(tag).text(cell => cell).classed("number", (_, k) => numeric[k]);
  fill(table.append("thead").append("tr").selectAll("th").data(header), "th");
  fill(table.append("tbody").selectAll("tr").data(rows).join("tr").selectAll("td").data(row => row), "td");
}

function addSvg(parent, width, height, title) {
  return parent.append("svg").attr("viewBox", [0, 0, width, height]).attr("role", "img").attr("aria-label", title)
    .attr("font-family", "sans-serif").attr("font-size", 12).attr("fill", "currentColor");
}

function addDownload(card, name) {
  card.insert("button", ":first-child").attr("class", "download").text("Download SVG").on("click", () => {
    const image = new Blob([new XMLSerializer().serializeToString(card.select("svg").node())], {type: "image/svg+xml"});
    const link = Object.assign(document.createElement("a"), {href: URL.createObjectURL(image), download: `${name}.svg`});
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 1000);
  });
}

// A chart that pgl has already drawn. Its title becomes the card's.
function addChart(parent, source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  const title = svg.querySelector("title").textContent;
  const card = addCard(parent, title);
  svg.querySelector("text").remove();
  card.node().append(svg);
  addDownload(card, title);
  return card;
}
