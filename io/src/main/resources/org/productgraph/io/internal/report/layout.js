// Places the nodes of an axis. Nothing here depends on time or on an unseeded generator.

const LINK_LENGTH = 30;

// Sets x and y on every node: each component is laid out alone, and the results are packed.
function layOut(nodes, edges) {
  setPulls(edges);
  const links = d3.group(edges, edge => edge.source.component);
  const ticks = Math.max(8, Math.min(300, Math.round(120000 / nodes.length)));
  const parts = [...d3.group(nodes, node => node.component)].map(([component, members]) => {
    const own = links.get(component) ?? [];
    startFromEigenvectors(members, own);
    relax(members, own, ticks);
    const circle = d3.packEnclose(members.map(node => ({x: node.x, y: node.y, r: 0.6 * LINK_LENGTH})));
    return {members, centre: circle, r: circle.r};
  });
  for (const {members, centre, x, y} of d3.packSiblings(d3.sort(parts, part => -part.r))) {
    members.forEach(node => Object.assign(node, {x: node.x - centre.x + x, y: node.y - centre.y + y}));
  }
}

// An edge pulls by how it compares with the heaviest at either end, so light ones hardly count.
function setPulls(edges) {
  const heaviest = [];
  for (const {source, target, weight} of edges) {
    for (const {id} of [source, target]) heaviest[id] = Math.max(heaviest[id] ?? 0, weight);
  }
  edges.forEach(edge => (edge.pull = 0.002 + (edge.weight / Math.min(heaviest[edge.source.id], heaviest[edge.target.id])) ** 4));
}

// Repeated averaging over neighbours leaves the two smoothest coordinates (Koren 2005), so that a
// ring starts as a ring and the forces have nothing to untangle.
function startFromEigenvectors(nodes, edges) {
  const random = d3.randomLcg(0.42);
  const n = nodes.length;
  nodes.forEach((node, k) => (node.slot = k));
  const from = Int32Array.from(edges, edge => edge.source.slot);
  const to = Int32Array.from(edges, edge => edge.target.slot);
  const pulls = Float64Array.from(edges, edge => edge.pull);
  const degrees = new Float64Array(n).fill(1e-9);
  from.forEach((i, e) => { degrees[i] += pulls[e]; degrees[to[e]] += pulls[e]; });
  const found = [new Float64Array(n).fill(1)];
  const rounds = n > 3 ? Math.min(40 * n, 3000, 1e7 / (n + edges.length)) : 0;
  for (const axis of ["x", "y"]) {
    let v = Float64Array.from(nodes, () => random() - 0.5);
    let before = new Float64Array(n);
    for (let round = 0; round < rounds; round++) {
      // Momentum, in the first half, is what unfolds a long chain in time.
      const momentum = round < rounds / 2 ? 1 - 10 / (n * n) : 0;
      for (let i = 0; i < n; i++) before[i] = v[i] - momentum * before[i];
      for (let e = 0; e < from.length; e++) {
        before[from[e]] += pulls[e] * v[to[e]] / degrees[from[e]];
        before[to[e]] += pulls[e] * v[from[e]] / degrees[to[e]];
      }
      [v, before] = [before, v];
      const length = orthonormalise(v, found, degrees);
      for (let i = 0; i < n; i++) before[i] /= length;
    }
    found.push(v);
    const isLong = edges.length <= n && edges.every(({source, target}) => degrees[source.slot] + degrees[target.slot] < 4.1);
    const spread = LINK_LENGTH * (isLong ? n / 9 : 0.4 * Math.sqrt(n)) / (d3.deviation(v) || 1);
    nodes.forEach((node, k) => (node[axis] = spread * v[k] + LINK_LENGTH * (random() - 0.5) * (n > 300 && !isLong ? Math.sqrt(n) / 5 : 0.1)));
  }
}

function orthonormalise(v, others, weights) {
  const dot = (a, b) => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * b[i] * weights[i];
    return sum;
  };
  for (const other of others) {
    const share = dot(v, other) / dot(other, other);
    for (let i = 0; i < v.length; i++) v[i] -= share * other[i];
  }
  const length = Math.sqrt(dot(v, v)) || 1;
  for (let i = 0; i < v.length; i++) v[i] /= length;
  return length;
}

function relax(nodes, edges, ticks) {
  const total = new Float64Array(nodes.length);
  for (const {source, target, pull} of edges) {
    total[source.slot] += pull;
    total[target.slot] += pull;
  }
  const strength = ({source, target, pull}) => pull / Math.min(total[source.slot], total[target.slot]);
  d3.forceSimulation(nodes).stop().alpha(0.6).alphaDecay(1 - 0.01 ** (1 / ticks))
    .force("links", d3.forceLink(edges).distance(LINK_LENGTH).strength(strength))
    .force("repulsion", d3.forceManyBody().strength(-45).theta(nodes.length > 1000 ? 1.5 : 0.9))
    .force("room", nodes.length <= 100 ? d3.forceCollide(0.55 * LINK_LENGTH) : null)
    .tick(ticks);
}

// Uses the given positions, north up. Nodes without one go in a row below.
function placeAt(nodes, {x, y}) {
  const [placed, unplaced] = [nodes.filter(node => x[node.id] !== null), nodes.filter(node => x[node.id] === null)];
  placed.forEach(node => Object.assign(node, {x: x[node.id], y: -y[node.id]}));
  const [left, right] = d3.extent(placed, node => node.x);
  const [top, bottom] = d3.extent(placed, node => node.y);
  const size = Math.max(right - left, bottom - top) || 1;
  unplaced.forEach((node, k) => Object.assign(node, {x: left + size * k / unplaced.length, y: bottom + size / 8}));
}
