
// The columns of a sample.
const TIME = 0, PLACE = 1, SPEED = 2, PERMITTED = 3, INTERVENTION = 4, POSITION = 5, RECORDED = 6;
const LEFT = 84, RIGHT = 14, TOP = 22, PLOT = 290, LANE = 22, AXIS = 26;
const LANES = [
  {name: 'Mode', bands: ['mode']},
  {name: 'Level', bands: ['level']},
  {name: 'Brake', bands: ['service', 'emergency']},
  {name: 'Bench', bands: ['hauled'], optional: true},
  {name: 'Balises', marks: {group: 'M0 4l4 13h-8z'}},
  {name: 'Radio', marks: {from: 'M-1 1h2v9h-2z', to: 'M-1 12h2v9h-2z'}},
  {name: 'Rejected', marks: {problem: 'M0 5l4 6l-4 6l-4 -6z'}},
].filter(lane => lane.bands && !lane.optional || data.marks.some(mark => lane.marks?.[mark.class] || lane.bands?.includes(mark.class)));
const FILTERS = [
  {name: 'Modes and brakes', classes: ['mode', 'level', 'service', 'emergency', 'hauled'], on: true},
  {name: 'Rejected', classes: ['problem'], on: true},
  {name: 'Balises', classes: ['group'], on: true},
  {name: 'Radio', classes: ['from', 'to'], on: false},
  {name: 'Symbols', classes: ['other'], on: false},
  {name: "The bench's messages", classes: ['bench'], on: false},
].filter(filter => data.marks.some(mark => filter.classes.includes(mark.class)));
const HEIGHT = TOP + PLOT + AXIS + LANES.length * LANE + 4;

const byId = id => document.getElementById(id);
const chart = byId('chart'), {samples, marks} = data;
const view = {axis: PLACE, from: 0, to: 1, width: 0, chosen: null};

const along = mark => view.axis === PLACE ? mark.x : mark.t;
const toPixel = value => LEFT + (value - view.from) / (view.to - view.from) * (view.width - LEFT - RIGHT);
const toValue = pixel => view.from + (pixel - LEFT) / (view.width - LEFT - RIGHT) * (view.to - view.from);
const inside = pixel => Math.max(LEFT, Math.min(view.width - RIGHT, pixel));

function extent() {
  const from = samples[0][view.axis];
  return [from, Math.max(samples.at(-1)[view.axis], from + 1)];
}

// Returns round values between from and to, about count of them.
function ticks(from, to, count) {
  const rough = (to - from) / count, power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find(m => m * power >= rough) * power, values = [];
  for (let n = Math.ceil(from / step); n * step <= to; n++) values.push(+(n * step).toPrecision(12));
  return values;
}

function axes(top, y) {
  const kilometres = view.axis === PLACE && view.to - view.from > 5000;
  const sign = view.axis === PLACE && data.axis === 'falling' ? -1 : 1;
  const label = value => kilometres ? `${+(sign * value / 1000).toPrecision(9)} km` : `${sign * value} ${view.axis === PLACE ? 'm' : 's'}`;
  return [
    svg('text', {class: 'axis', x: LEFT - 8, y: 11, 'text-anchor': 'end'}, 'km/h'),
    ...ticks(0, top, 8).flatMap(v => [
      svg('path', {class: 'grid', d: `M${LEFT} ${y(v)}H${view.width - RIGHT}`}),
      svg('text', {class: 'axis', x: LEFT - 8, y: y(v) + 4, 'text-anchor': 'end'}, String(v)),
    ]),
    ...ticks(view.from, view.to, view.width / 130).flatMap(v => [
      svg('path', {class: 'grid', d: `M${toPixel(v)} ${TOP}v${PLOT}`}),
      svg('text', {class: 'axis', x: Math.min(toPixel(v), view.width - 24), y: TOP + PLOT + 16, 'text-anchor': 'middle'}, label(v)),
    ]),
    ...LANES.map((lane, i) => svg('text', {class: 'axis', x: LEFT - 8, y: laneTop(i) + 15, 'text-anchor': 'end'}, lane.name)),
  ];
}

const laneTop = i => TOP + PLOT + AXIS + i * LANE;

// A limit of 0 at both limits means that no speed is supervised, and leaves a gap.
function curve(shown, column, name, y) {
  let d = '', drawing = false;
  for (const s of shown) {
    const absent = column === RECORDED ? !s[RECORDED] : column !== SPEED && !s[PERMITTED] && !s[INTERVENTION];
    if (!absent) d += `${drawing ? 'L' : 'M'}${toPixel(s[view.axis]).toFixed(1)} ${y(s[column]).toFixed(1)}`;
    drawing = !absent;
  }
  return svg('path', {class: `curve ${name}`, d});
}

const pickable = (mark, shape) => build(shape, {click: () => select(mark)}, [svg('title', {}, mark.title)]);

// A band lasts until the next mark of its class.
function bands(kind, top) {
  const own = marks.filter(m => m.class === kind), brake = kind === 'service' || kind === 'emergency';
  return own.flatMap((mark, i) => {
    const from = along(mark), to = own[i + 1] ? along(own[i + 1]) : Math.max(from, extent()[1]);
    if (!mark.band || to < view.from || from > view.to) return [];
    const width = Math.max(inside(toPixel(to)) - inside(toPixel(from)), 3), x = Math.min(inside(toPixel(from)), view.width - RIGHT - width);
    const parts = [pickable(mark, svg('rect', {class: `band pick ${kind} ${mark.band}`, x, y: top + 1, width, height: LANE - 2}))];
    if (brake || kind === 'hauled') parts.push(svg('rect', {class: `shade label ${kind}`, x, y: TOP, width, height: PLOT}));
    if (width > 10 * mark.band.length + 6) {
      parts.push(svg('text', {class: 'label', x: x + 5, y: top + 15, style: kind === 'emergency' ? 'fill:#fff' : ''}, mark.band));
    }
    return parts;
  });
}

function lane({bands: kinds = [], marks: shapes = {}}, i) {
  const points = marks.filter(m => shapes[m.class] && along(m) >= view.from && along(m) <= view.to).map(m =>
    pickable(m, svg('path', {class: `mark pick ${m.class}`, d: shapes[m.class], transform: `translate(${toPixel(along(m))} ${laneTop(i)})`})));
  return [...kinds.flatMap(kind => bands(kind, laneTop(i))), ...points];
}

const sweep = svg('rect', {class: 'sweep', y: TOP, height: PLOT, width: 0});

// Marks where the limit behind the chosen brake command begins.
function target(y) {
  const limit = view.axis === PLACE && view.chosen?.target;
  if (!limit) return svg('g');
  return svg('circle', {class: 'target', cx: toPixel(view.chosen.x + limit.ahead), cy: y(limit.speed), r: 5},
    svg('title', {}, `the limit of ${limit.speed} km/h begins here`));
}

function draw() {
  view.width = chart.clientWidth;
  const first = Math.max(samples.findIndex(s => s[view.axis] >= view.from) - 1, 0);
  const shown = samples.slice(first, samples.findLastIndex(s => s[view.axis] <= view.to) + 2);
  const top = 1.05 * shown.reduce((most, s) => Math.max(most, s[SPEED], s[PERMITTED], s[INTERVENTION], s[RECORDED]), 20);
  const y = speed => TOP + PLOT * (1 - speed / top);
  const at = view.chosen && toPixel(along(view.chosen));
  chart.setAttribute('height', HEIGHT);
  chart.replaceChildren(svg('g', {},
    svg('clipPath', {id: 'plot'}, svg('rect', {x: LEFT, width: Math.max(view.width - LEFT - RIGHT, 0), height: HEIGHT})),
    axes(top, y), LANES.flatMap(lane),
    svg('g', {'clip-path': 'url(#plot)'},
      curve(shown, RECORDED, 'recorded', y), target(y),
      curve(shown, INTERVENTION, 'intervention', y), curve(shown, PERMITTED, 'permitted', y), curve(shown, SPEED, 'speed', y),
      view.chosen ? svg('path', {class: 'cursor', d: `M${at} ${TOP}V${HEIGHT}`}) : [], sweep)));
}

// Shows a span around centre, kept within the journey.
function zoom(centre, span) {
  const [from, to] = extent();
  span = Math.min(Math.max(span, 1), to - from);
  view.from = Math.max(from, Math.min(centre - span / 2, to - span));
  view.to = view.from + span;
  draw();
}

// Returns a decoded telegram or message, with the lines of one packet marked.
function decoded(tree, packet) {
  const parts = tree.split(/^(?=\s*NID_PACKET = )/m), own = new RegExp(`^\\s*NID_PACKET = ${packet}\\b`);
  return html('pre', {}, parts.map(part => own.test(part) ? html('mark', {}, part) : part));
}

// Has a fold open on the marked packet.
function opensOnPacket(fold) {
  fold.addEventListener('toggle', () => {
    const pre = fold.querySelector('pre'), marked = pre.querySelector('mark');
    if (marked) pre.scrollTop = marked.offsetTop;
  });
  return fold;
}

function behind(mark) {
  const source = data.sources?.[mark.source];
  return source ? opensOnPacket(html('details', {}, html('summary', {}, source.title), decoded(source.tree, mark.packet))) : '';
}

function select(mark) {
  view.chosen = mark;
  const facts = [{Name: 'Time', Value: `${mark.t.toFixed(2)} s`}, {Name: 'Position', Value: `${mark.position.toFixed(1)} m`}, ...mark.facts ?? []];
  byId('detail').replaceChildren(
    html('h2', {}, mark.title),
    mark.cause ? html('p', {}, mark.cause) : '',
    mark.invented ? html('p', {class: 'invented'}, html('strong', {}, 'Not from the file: '), mark.invented) : '',
    html('dl', {class: 'facts'}, facts.map(f => html('div', {}, html('dt', {}, f.Name), html('dd', {}, f.Value)))),
    behind(mark),
    mark.detail ? html('pre', {}, mark.detail) : '');
  choose(byId('events'), mark.row);
  if (mark.row?.isConnected) {
    const list = mark.row.closest('.list'), above = mark.row.offsetTop - list.scrollTop;
    if (above < 30 || above > list.clientHeight - 30) list.scrollTop = mark.row.offsetTop - list.clientHeight / 2;
  }
  if (along(mark) < view.from || along(mark) > view.to) zoom(along(mark), view.to - view.from);
  else draw();
}

function listEvents() {
  const classes = FILTERS.filter(f => f.on).flatMap(f => f.classes);
  byId('events').replaceChildren();
  build(byId('events'), {}, marks.filter(m => classes.includes(m.class)).map(m =>
    m.row ??= html('tr', operable(() => select(m)),
      html('td', {class: 'number tight'}, m.t.toFixed(2)), html('td', {class: 'number tight'}, m.position.toFixed(1)),
      html('td', {}, html('span', {class: m.class}, m.title), m.cause ? html('span', {class: 'hint'}, ` · ${m.cause}`) : '',
        m.invented ? html('span', {class: 'verdict blocked'}, 'not from the file') : ''),
      html('td', {class: 'hint'}, m.where ?? ''))));
}

function readOut(pixel) {
  const value = toValue(pixel), next = samples.findIndex(s => s[view.axis] > value);
  const a = samples.at(next > 0 ? next - 1 : next), b = samples.at(next);
  const share = a === b ? 0 : (value - a[view.axis]) / (b[view.axis] - a[view.axis]);
  const at = (column, digits) => (a[column] + share * (b[column] - a[column])).toFixed(digits);
  const limits = a[INTERVENTION] ? `, permitted ${at(PERMITTED, 1)}, intervention ${at(INTERVENTION, 1)}` : '';
  byId('readout').textContent = `${at(POSITION, 0)} m, ${at(TIME, 1)} s: ${at(SPEED, 1)} km/h${limits}`;
}

function handlePointer() {
  let start = null;
  const pixelOf = event => inside(event.clientX - chart.getBoundingClientRect().left);
  chart.addEventListener('pointerdown', event => { start = pixelOf(event); });
  chart.addEventListener('pointermove', event => {
    const pixel = pixelOf(event);
    readOut(pixel);
    if (start !== null) build(sweep, {x: Math.min(start, pixel), width: Math.abs(pixel - start)}, []);
  });
  const end = event => {
    const [a, b] = [start ?? pixelOf(event), pixelOf(event)];
    start = null;
    sweep.setAttribute('width', 0);
    if (event.type === 'pointerup' && Math.abs(a - b) > 8) zoom(toValue((a + b) / 2), Math.abs(toValue(a) - toValue(b)));
  };
  addEventListener('pointerup', end);
  addEventListener('pointercancel', end);
}

function start() {
  const whole = () => zoom(0, Infinity);
  const by = factor => () => {
    const at = view.chosen && along(view.chosen);
    zoom(view.chosen && at >= view.from && at <= view.to ? at : (view.from + view.to) / 2, (view.to - view.from) * factor);
  };
  byId('whole').addEventListener('click', whole);
  byId('zoom-in').addEventListener('click', by(0.5));
  byId('zoom-out').addEventListener('click', by(2));
  byId('axis').addEventListener('change', event => { view.axis = Number(event.target.value); whole(); });
  addEventListener('resize', draw);
  handlePointer();
  for (const filter of FILTERS) {
    const box = html('input', {type: 'checkbox', change: () => { filter.on = box.checked; listEvents(); }});
    box.checked = filter.on;
    byId('filters').append(html('label', {}, box, ` ${filter.name}`));
  }
  // A train that never moved has only time to be drawn against.
  byId('axis').value = view.axis = samples.at(-1)[PLACE] - samples[0][PLACE] < 1 ? TIME : PLACE;
  listEvents();
  whole();
  byId('recorded-key').hidden = !samples.some(s => s[RECORDED]);
  const opening = marks[data.opening] ?? marks.find(m => m.class === 'group') ?? marks[0];
  if (byId('behind')) {
    byId('behind').querySelector('pre').replaceWith(decoded(data.sources[opening.source].tree, opening.packet));
    opensOnPacket(byId('behind'));
  }
  if (opening) select(opening);
}

start();
