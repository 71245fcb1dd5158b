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

function hasSuspects(line) {
  return line.suspect?.includes(1);
}

function addSeries(main, series) {
  main.append("h2").text("Observed and estimated values");
  const card = main.append("div").attr("class", "card series");
  const choice = card.append("div").attr("class", "controls").append("label");
  choice.append("span").text("Show");
  const select = choice.append("select");
  select.selectAll("option").data(series.lines).join("option").attr("value", (_, k) => k)
    .text(line => line.name + (hasSuspects(line) ? " (suspect readings)" : ""));
  const [width, height] = [Math.max(300, card.node().clientWidth - 28), 300];
  const svg = addSvg(card, width, height, "Observed and estimated values");
  const crosses = series.lines.some(hasSuspects) ? "Crosses are suspect readings, drawn at the edge if they lie beyond it. " : "";
  addNote(card, `Blue dots are readings, the line is the estimate, and orange rings are filled gaps. ${crosses}${series.note}`);
  addDownload(card, "values");

  function draw({observed, estimated, lower = [], upper = [], suspect = []}) {
    // One glitch would flatten all the rest.
    const trusted = values => values.map((value, k) => (suspect[k] ? null : value));
    [estimated, lower, upper] = [estimated, lower, upper].map(trusted);
    svg.selectAll("*").remove();
    const x = d3.scaleLinear([0, Math.max(1, estimated.length - 1)], [60, width - 20]);
    const y = d3.scaleLinear(d3.extent([...trusted(observed), ...estimated, ...lower, ...upper]), [height - 44, series.interval ? 28 : 12]).nice().clamp(true);
    const stepLabel = k => shorten(series.steps[k], 16);
    const fits = k => x(k) + (stepLabel(k).length * LETTER_WIDTH) / 2 <= width;
    // D3 may give 1.6 times the ticks that it is asked for, and each needs room for 16 letters.
    const ticks = x.ticks(width / (1.6 * 16 * LETTER_WIDTH)).filter(k => Number.isInteger(k) && k < estimated.length && fits(k));
    svg.append("g").attr("transform", `translate(0,${height - 40})`).call(d3.axisBottom(x).tickValues(ticks).tickFormat(stepLabel));
    svg.append("g").attr("transform", "translate(54,0)").call(d3.axisLeft(y).ticks(6).tickFormat(d3.format(".6~g")));
    svg.append("text").attr("x", width / 2).attr("y", height - 4).attr("text-anchor", "middle").text(series.along);
    if (series.interval) addBand(svg, lower, upper, x, y, series.interval);
    svg.append("path").attr("d", d3.line((_, k) => x(k), y).defined(Number.isFinite)(estimated)).attr("fill", "none").attr("stroke", "currentColor").attr("opacity", 0.45);
    const steps = d3.range(observed.length);
    svg.append("g").selectAll("circle").data(steps.filter(k => estimated[k] !== null)).join("circle").attr("r", 2.4)
      .attr("cx", k => x(k)).attr("cy", k => y(observed[k] ?? estimated[k]))
      .attr("fill", k => (observed[k] === null ? "none" : PALETTE[0])).attr("stroke", k => (observed[k] === null ? PALETTE[5] : null));
    svg.append("g").selectAll("path").data(steps.filter(k => suspect[k])).join("path").attr("class", "suspect")
      .attr("d", k => `M${x(k) - 4},${y(observed[k]) - 4}l8,8m0,-8l-8,8`).attr("stroke", "currentColor").attr("stroke-width", 1.5);
  }

  select.on("change", ({target}) => draw(series.lines[target.value]));
  select.property("value", Math.max(0, series.lines.findIndex(hasSuspects))).dispatch("change");
}
