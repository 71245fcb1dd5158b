// The control that hides the edges of an axis below a stability.

// Calls back with a test that the edges to be shown pass.
function addStabilityControl(parent, edges, onChange) {
  const controls = parent.append("div").attr("class", "controls stability");
  const label = controls.append("label");
  label.append("span").text("Lowest stability");
  const slider = label.append("input").attr("type", "range").attr("min", 0).attr("max", 1).attr("step", 0.05).attr("value", 0);
  const status = controls.append("output");
  const update = () => {
    const lowest = +slider.property("value");
    const isStable = edge => edge.stability >= lowest;
    status.text(`${number(lowest)} or more: ${d3.format(",")(edges.filter(isStable).length)} of ${count(edges.length, "edge")}`);
    return isStable;
  };
  update();
  slider.on("input", () => onChange(update()));
  addNote(parent, "An edge's stability is the share of splits of the data in which both halves have it. The slider applies to the drawing, the heat map and the tables.");
}
