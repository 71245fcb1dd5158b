// Observed and estimated values, for a node that the reader chooses.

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

  function draw({observed, estimated}) {
    svg.selectAll("*").remove();
    const x = d3.scaleLinear([0, Math.max(1, estimated.length - 1)], [60, width - 20]);
    const y = d3.scaleLinear(d3.extent([...observed, ...estimated]), [height - 44, 12]).nice();
    const ticks = x.ticks(width / 130).filter(k => Number.isInteger(k) && k < estimated.length);
    svg.append("g").attr("transform", `translate(0,${height - 40})`).call(d3.axisBottom(x).tickValues(ticks).tickFormat(k => shorten(series.steps[k], 16)));
    svg.append("g").attr("transform", "translate(54,0)").call(d3.axisLeft(y).ticks(6).tickFormat(d3.format(".6~g")));
    svg.append("text").attr("x", width / 2).attr("y", height - 4).attr("text-anchor", "middle").text(series.along);
    svg.append("path").attr("d", d3.line((_, k) => x(k), y)(estimated)).attr("fill", "none").attr("stroke", "currentColor").attr("opacity", 0.45);
    svg.append("g").selectAll("circle").data(observed).join("circle").attr("r", 2.4)
      .attr("cx", (_, k) => x(k)).attr("cy", (value, k) => y(value ?? estimated[k]))
      .attr("fill", value => (value === null ? "none" : PALETTE[0])).attr("stroke", value => (value === null ? PALETTE[5] : null));
  }

  select.on("change", ({target}) => draw(series.lines[target.value]));
  draw(series.lines[0]);
}
