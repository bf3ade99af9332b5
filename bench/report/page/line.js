// Draws a checked line: the track with its groups in the middle, what trains get
// towards rising positions above it, and what they get the other way below.
const diagram = document.getElementById('diagram');
const readout = document.getElementById('readout');
const rows = [...document.querySelectorAll('#findings tr')];

const margin = 96, laneHeight = 30, pinHeight = 52, trackHeight = 54, axisHeight = 22;
const mostDrawn = 4000, stagger = 5;
const laneNames = {link: 'Links', authority: 'Authorities', speed: 'Speed', gradient: 'Gradient'};

// Without positions the groups stand evenly, in the order of the file.
const placed = data.groups.some(g => g.x !== null);
if (!placed) data.groups.forEach((g, i) => { g.x = i * 100; });
const groups = data.groups.filter(g => g.x !== null);
const groupPlaces = new Map(groups.map(g => [g.name, g.x]));
data.findings.forEach((f, i) => {
  f.number = i + 1;
  if (f.x === null || !placed) f.x = groupPlaces.get(f.group) ?? null;
});
const pins = data.findings.filter(f => f.x !== null).sort((a, b) => a.x - b.x);

function lanesOf(rising) {
  return Object.keys(laneNames)
    .map(name => ({name, rising, stretches: data.stretches.filter(s => s.lane === name && s.rising === rising)}))
    .filter(lane => lane.stretches.length > 0);
}
const above = lanesOf(true).reverse(), below = lanesOf(false);
const trackTop = pinHeight + above.length * laneHeight;
above.forEach((lane, i) => { lane.y = pinHeight + i * laneHeight; });
below.forEach((lane, i) => { lane.y = trackTop + trackHeight + i * laneHeight; });
const bottom = trackTop + trackHeight + below.length * laneHeight;

const places = [...groups, ...pins].map(item => item.x);
const lowest = places.reduce((a, b) => Math.min(a, b), places[0] ?? 0);
const highest = places.reduce((a, b) => Math.max(a, b), places[0] ?? 0);
const padding = Math.max(100, (highest - lowest) / 40);
const whole = {from: lowest - padding, to: highest + padding};
let view = {...whole}, chosen = null, width = 0;

const toX = at => margin + (at - view.from) / (view.to - view.from) * (width - margin);
const clipped = at => Math.max(margin, Math.min(width, toX(at)));
const visible = at => at >= view.from && at <= view.to;
const tip = text => svg('title', {}, text);

function drawStretch(lane, s, i) {
  if (lane.name === 'link') {
    const base = lane.rising ? lane.y + laneHeight : lane.y, peak = lane.rising ? -1.6 * laneHeight : 1.6 * laneHeight;
    const from = clipped(s.from), to = clipped(s.to);
    return svg('path', {class: 'link', d: `M${from} ${base}Q${(from + to) / 2} ${base + peak} ${to} ${base}`}, tip(s.text));
  }
  const left = clipped(Math.min(s.from, s.to)), right = clipped(Math.max(s.from, s.to));
  const y = lane.y + 2 + (i % stagger) * (laneHeight - 4) / stagger;
  return svg('rect', {class: lane.name, x: left, y, width: Math.max(1, right - left), height: 3.5}, tip(s.text));
}

function drawLane(lane) {
  const shown = [];
  lane.stretches.forEach((s, i) => {
    if (Math.max(s.from, s.to) >= view.from && Math.min(s.from, s.to) <= view.to) shown.push([s, i]);
  });
  const middle = lane.y + laneHeight / 2 + 4;
  return [
    svg('rect', {class: 'band', x: margin, y: lane.y + 1, width: width - margin, height: laneHeight - 2}),
    svg('text', {class: 'axis', x: 0, y: middle}, `${laneNames[lane.name]} ${lane.rising ? '→' : '←'}`),
    ...(shown.length > mostDrawn
      ? [svg('text', {class: 'axis', x: margin + 8, y: middle}, 'Zoom in to see these.')]
      : shown.map(([s, i]) => drawStretch(lane, s, i))),
  ];
}

function drawTrack() {
  const y = trackTop + 18;
  const nodes = [svg('line', {class: 'rail', x1: margin, x2: width, y1: y, y2: y}), svg('text', {class: 'axis', x: 0, y: y + 4}, 'Groups')];
  let lastMark = -Infinity, labelEnd = -Infinity;
  for (const g of groups.filter(g => visible(g.x))) {
    const x = toX(g.x);
    if (x - lastMark < 1) continue;
    lastMark = x;
    const d = g.nominal === 0 ? `M${x - 4} ${y - 4}h8v8h-8z` : `M${x - 4 * g.nominal} ${y - 6}v12l${10 * g.nominal} -6z`;
    nodes.push(svg('path', {class: g.linked ? 'group' : 'group unlinked', d}, tip(`group ${g.name}: ${g.where}`)));
    const half = 3.6 * g.name.length + 4;
    if (x - half > labelEnd && x + half < width) {
      nodes.push(svg('text', {x, y: y + 24, 'text-anchor': 'middle'}, g.name));
      labelEnd = x + half;
    }
  }
  return nodes;
}

function drawAxis() {
  if (!placed) return [svg('text', {class: 'axis', x: margin, y: bottom + 16}, 'The file gives no positions, so the groups stand in its order.')];
  const rough = (view.to - view.from) / Math.max(1, (width - margin) / 110);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(n => n * power >= rough);
  const nodes = [];
  for (let at = Math.ceil(view.from / step) * step; toX(at) < width - 30; at += step) {
    nodes.push(svg('line', {class: 'grid', x1: toX(at), x2: toX(at), y1: pinHeight, y2: bottom + 4}));
    nodes.push(svg('text', {class: 'axis', x: toX(at), y: bottom + 17, 'text-anchor': 'middle'}, `${at.toLocaleString('en')} m`));
  }
  return nodes;
}

function drawPins() {
  const shown = pins.filter(f => visible(f.x)).filter((f, i) => i < mostDrawn || f === chosen);
  let lastX = -Infinity, row = 0;
  return shown.map(f => {
    const x = toX(f.x);
    row = x - lastX < 24 ? 1 - row : 0;
    lastX = x;
    const y = 13 + row * 24;
    return svg('g', {class: `pin pick ${f.class}${f === chosen ? ' chosen' : ''}`, ...operable(() => show(f, false))},
      tip(f.message), svg('line', {x1: x, x2: x, y1: y, y2: bottom}), svg('circle', {cx: x, cy: y, r: 11}),
      svg('text', {x, y: y + 4, 'text-anchor': 'middle'}, String(f.number)));
  });
}

function draw() {
  width = Math.max(diagram.clientWidth, 2 * margin);
  diagram.setAttribute('height', bottom + axisHeight);
  diagram.replaceChildren(...drawAxis(), ...[...above, ...below].flatMap(drawLane), ...drawTrack(), ...drawPins());
}

function centre(at, span) {
  span = Math.max(20, Math.min(span, 4 * (whole.to - whole.from)));
  view = {from: at - span / 2, to: at + span / 2};
  draw();
}

function show(finding, zoom) {
  const nearby = 8000;
  chosen = finding;
  const row = rows[finding.number - 1];
  choose(row.parentNode, row);
  readout.textContent = `${finding.number}. ${finding.rule}: ${finding.message}`;
  if (!zoom) row.scrollIntoView({block: 'nearest'});
  if (zoom && finding.x !== null) centre(finding.x, Math.min(view.to - view.from, nearby));
  else draw();
}

rows.forEach((row, i) => {
  row.cells[0].textContent = i + 1;
  build(row, operable(() => show(data.findings[i], true)), []);
});
const zoom = factor => centre((view.from + view.to) / 2, (view.to - view.from) * factor);
document.getElementById('zoom-in').addEventListener('click', () => zoom(0.5));
document.getElementById('zoom-out').addEventListener('click', () => zoom(2));
document.getElementById('whole').addEventListener('click', () => { view = {...whole}; draw(); });

let grabbed = null;
diagram.addEventListener('pointerdown', event => { grabbed = {x: event.clientX, view}; });
addEventListener('pointerup', () => { grabbed = null; });
addEventListener('pointermove', event => {
  if (!grabbed || Math.abs(event.clientX - grabbed.x) < 3) return;
  const span = grabbed.view.to - grabbed.view.from;
  centre((grabbed.view.from + grabbed.view.to) / 2 - (event.clientX - grabbed.x) / (width - margin) * span, span);
});
addEventListener('resize', draw);
draw();
