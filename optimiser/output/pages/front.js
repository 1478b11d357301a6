const byId = (id) => document.getElementById(id);
const rows = [...document.querySelectorAll("#front-table tbody tr")];
const cards = [...document.querySelectorAll(".design")];
let selected = DATA.first;

function layout(height, across, up, more) {
  const axis = (text) => ({ title: { text }, zeroline: false, automargin: true, gridcolor: "#eef0f3" });
  return {
    height, margin: { l: 55, r: 15, t: 30, b: 45 }, showlegend: false, hovermode: "closest",
    xaxis: { ...axis(across), ...more?.xaxis }, yaxis: { ...axis(up), ...more?.yaxis }, ...more?.rest,
  };
}

function drawFront() {
  const [across, up] = [byId("across").value, byId("up").value];
  const column = (name) => DATA.designs.map((design) => design.objectives[name]);
  const scale = (name) => {
    if (name === "utilisation") return { rangemode: "tozero" };
    const width = Math.max(...column(name)) - Math.min(...column(name));
    return name !== "cost" && width < 8 ? { dtick: 1 } : {};
  };
  const points = {
    x: column(across), y: column(up), mode: "markers", type: "scatter", cliponaxis: false,
    customdata: DATA.designs.map((design) => design.hover), hovertemplate: "%{customdata}<extra></extra>",
    marker: {
      size: DATA.designs.map((_, index) => (index === selected ? 16 : 10)), opacity: 1,
      color: DATA.designs.map((_, index) => (index === selected ? "#f59e0b" : "#2563eb")),
    },
  };
  const limit = { type: "line", xref: "paper", x0: 0, x1: 1, y0: 1, y1: 1, line: { color: "#dc2626", dash: "dot" } };
  const rest = { shapes: up === "utilisation" ? [limit] : [] };
  return Plotly.react("front", [points], layout(270, across, up, { xaxis: scale(across), yaxis: scale(up), rest }), CONFIG);
}

function drawEdges(map) {
  byId("edges-section").hidden = !map;
  if (!map) return;
  byId("edges-hint").textContent = map.hint;
  const cells = (keep) => map.utilisation.map((row, j) => row.map((value, i) => keep(value, map.status[j][i])));
  const heat = { type: "heatmap", x: map.x, y: map.y, hoverongaps: false };
  const where = `${map.x_key} = %{x}<br>${map.y_key} = %{y}<br>`;
  const flat = (status, name, color) => [
    {
      ...heat, z: cells((_, found) => (found === status ? 1 : null)), showscale: false,
      colorscale: [[0, color], [1, color]], hovertemplate: `${where}${name}<extra></extra>`,
    },
    { x: [null], y: [null], mode: "markers", name, marker: { color, size: 12, symbol: "square" } },
  ];
  const traces = [
    {
      ...heat, z: cells((value, status) => (status === "pass" ? value : null)),
      colorscale: [[0, "#1e3a8a"], [0.5, "#38bdf8"], [1, "#fef9c3"]], zmax: 1, zmin: map.lowest,
      colorbar: { thickness: 12 }, hovertemplate: `${where}utilisation %{z:.3f}<extra></extra>`,
    },
    ...flat("fail", "fails", "#ef4444"),
    ...flat("not_covered", "not covered", "#d1d5db"),
    {
      x: [map.at[0]], y: [map.at[1]], mode: "markers", name: "this design", hoverinfo: "skip", cliponaxis: false,
      marker: { color: "#f59e0b", size: 13, line: { color: "#1f2937", width: 1.5 } },
    },
  ];
  const rest = { showlegend: true, legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", itemclick: false } };
  const plain = { showgrid: false };
  Plotly.react("edges", traces, layout(330, map.x_key, map.y_key, { xaxis: plain, yaxis: plain, rest }), CONFIG);
}

function drawPlate(maps) {
  byId("plate-section").hidden = !maps;
  if (!maps) return;
  const field = (z, more) => ({
    type: "contour", x: maps.x_mm, y: maps.y_mm, z, line: { width: 0.3 }, colorbar: { thickness: 12 },
    hovertemplate: "x %{x:.0f}, y %{y:.0f}: %{z:.3g}<extra></extra>", ...more,
  });
  const fixings = (mode) => ({
    x: maps.fixings.map((fixing) => fixing.x_mm), y: maps.fixings.map((fixing) => fixing.y_mm), mode,
    text: maps.fixings.map((fixing) => fixing.force_kn.toFixed(2)), textposition: "top center", cliponaxis: false,
    marker: { color: "#fff", size: 6, line: { color: "#111", width: 1.5 } }, textfont: { size: 11, color: "#111" },
    hovertemplate: "%{text} kN<extra></extra>",
  });
  const extent = (lines) => ({ range: [lines[0], lines.at(-1)], constrain: "domain", showgrid: false });
  const toScale = () => layout(520, "x in mm", "y in mm", {
    xaxis: extent(maps.x_mm), yaxis: { ...extent(maps.y_mm), scaleanchor: "x" },
  });
  const signed = { colorscale: [[0, "#2563eb"], [0.5, "#fff"], [1, "#dc2626"]], zmid: 0, ncontours: 25 };
  Plotly.react("moment", [field(maps.moment_nm_m, signed), fixings("markers+text")], toScale(), CONFIG);
  const rising = { colorscale: [[0, "#f0fdfa"], [1, "#0f766e"]] };
  Plotly.react("deflection", [field(maps.deflection_mm, rising), fixings("markers")], toScale(), CONFIG);
}

function select(index) {
  selected = index;
  rows.forEach((row, number) => row.classList.toggle("selected", number === index));
  cards.forEach((card, number) => (card.hidden = number !== index));
  drawEdges(DATA.designs[index].edges);
  drawPlate(DATA.designs[index].plate);
  return drawFront();
}

for (const id of ["across", "up"]) {
  byId(id).append(...DATA.objectives.map((name) => new Option(name, name, false, name === DATA[id])));
  byId(id).addEventListener("change", drawFront);
}
rows.forEach((row, index) => {
  row.addEventListener("click", () => select(index));
  row.addEventListener("keydown", (event) => event.key === "Enter" && select(index));
});
select(selected).then((chart) => chart.on("plotly_click", (event) => select(event.points[0].pointIndex)));
