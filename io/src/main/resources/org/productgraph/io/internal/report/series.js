// Observed and estimated values, for a node that the reader chooses.

// The band closes at the readings on either side of a gap. Its outline keeps a single gap visible
// where a step is narrower than a pixel, and is left out between readings, where it has no height.
function addBand(svg, lower, upper, x, y, caption) {
  const known = k => Number.isFinite(lower[k]) && Number.isFinite(upper[k]);
  const open = k => known(k) && lower[k] < upper[k];
  const area = d3.area((_, k) => x(k), (_, k) => y(lower[k]), (_, k) => y(upper[k]))
    .defined((_, k) => known(k) && [k - 1, k, k + 1].some(open));
  const paint = shape => shape.attr("fill", PALETTE[1]).attr("stroke", PALETTE[1]).attr("stroke-width", 2)
    .attr("stroke-linejoin", "round").attr("opacity", 0.4);
  svg.append("path").attr("class", "band").attr("d", area(lower)).call(paint);
  const key = svg.append("g").attr("class", "key").attr("transform", `translate(${x(0)},4)`);
  key.append("rect").attr("width", 18).attr("height", 10).call(paint);
  key.append("text").attr("x", 25).attr("y", 9).text(caption);
}

function addSeries(main, series) {
  main.append("h2").text("Observed and estimated values");
  const card = main.append("div").attr("class", "card series");
  const choice = card.append("div").attr("class", "controls").append("label");
  choice.append("span").text("Show");
  const select = choice.append("select");
  select.selectAll("option").data(series.lines).join("option").attr("value", (_, k) => k).text(line => line.name);
  const [width, height] = [Math.max(300, card.node().clientWidth - 28), 300];
  const svg = addSvg(card, width, height, "Observed and estimated values");
  addNote(card, `Blue dots are readings, the line is the estimate, and orange rings are filled gaps. ${series.note}`);
  addDownload(card, "values");

  function draw({observed, estimated, lower = [], upper = []}) {
    svg.selectAll("*").remove();
    const x = d3.scaleLinear([0, Math.max(1, estimated.length - 1)], [60, width - 20]);
    const y = d3.scaleLinear(d3.extent([...observed, ...estimated, ...lower, ...upper]), [height - 44, series.interval ? 28 : 12]).nice();
    const stepLabel = k => shorten(series.steps[k], 16);
    const fits = k => x(k) + (stepLabel(k).length * LETTER_WIDTH) / 2 <= width;
    const ticks = x.ticks(width / 130).filter(k => Number.isInteger(k) && k < estimated.length && fits(k));
    svg.append("g").attr("transform", `translate(0,${height - 40})`).call(d3.axisBottom(x).tickValues(ticks).tickFormat(stepLabel));
    svg.append("g").attr("transform", "translate(54,0)").call(d3.axisLeft(y).ticks(6).tickFormat(d3.format(".6~g")));
    svg.append("text").attr("x", width / 2).attr("y", height - 4).attr("text-anchor", "middle").text(series.along);
    if (series.interval) addBand(svg, lower, upper, x, y, series.interval);
    svg.append("path").attr("d", d3.line((_, k) => x(k), y)(estimated)).attr("fill", "none").attr("stroke", "currentColor").attr("opacity", 0.45);
    svg.append("g").selectAll("circle").data(observed).join("circle").attr("r", 2.4)
      .attr("cx", (_, k) => x(k)).attr("cy", (value, k) => y(value ?? estimated[k]))
      .attr("fill", value => (value === null ? "none" : PALETTE[0])).attr("stroke", value => (value === null ? PALETTE[5] : null));
  }

  select.on("change", ({target}) => draw(series.lines[target.value]));
  draw(series.lines[0]);
}
