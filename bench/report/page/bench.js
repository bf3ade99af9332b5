
const ROW = 22, GUTTER = 120, LANE = 190, LETTER = 6.2;
const RECORDER = 'JRU', CENTRE = 'On-board';

function messagesOf(index) {
  return data.runs[index].map(([time, position, step, ...texts]) => {
    const [from, to, label, detail, variant] = texts.map(i => data.texts[i]);
    return {time, position, step, from, to, label, detail, variant};
  });
}

// The vehicle's side lies left of the on-board, and the trackside right of it.
function partiesOf(messages) {
  const order = ['Driver', 'Train', CENTRE, 'Track'];
  const rank = party => order.includes(party) ? order.indexOf(party) : order.length + (party === RECORDER);
  const parties = new Set([CENTRE, ...messages.flatMap(m => [m.from, m.to])]);
  return [...parties].sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
}

function clipped(label, room) {
  const letters = Math.floor(room / LETTER);
  return label.length > letters ? label.slice(0, letters - 1) + '…' : label;
}

function arrow(m, y, x, width, pick) {
  const from = x(m.from), to = x(m.to), way = Math.sign(to - from), left = Math.min(from, to) + 8;
  const base = y + ROW - 4;
  const shape = way ? `M${from} ${base}H${to}l${-7 * way} -3v6l${7 * way} -3` : `M${from - 3} ${base - 9}h6v6h-6z`;
  return svg('g', {class: m.detail ? 'pick' : 'plain', 'data-time': m.time, 'data-variant': m.variant, ...m.detail ? operable(pick) : {}},
    svg('title', {}, m.label),
    svg('rect', {class: 'row', y, width, height: ROW}),
    svg('text', {class: 'axis', x: 50, y: base - 2, 'text-anchor': 'end'}, `${m.time.toFixed(1)} s`),
    svg('text', {class: 'axis', x: GUTTER - 10, y: base - 2, 'text-anchor': 'end'}, `${m.position.toFixed(0)} m`),
    svg('path', {class: 'arrow', d: shape}),
    svg('text', {x: left, y: base - 4}, clipped(m.label, width - left)));
}

function drawSequence(holder, messages, detail) {
  const parties = partiesOf(messages);
  const lane = Math.max(LANE / 2, Math.min(LANE, (holder.clientWidth - GUTTER - 100) / parties.length));
  const x = party => GUTTER + 30 + parties.indexOf(party) * lane;
  const width = Math.max(holder.clientWidth - 16, x(parties.at(-1)) + 80);
  const rows = [];
  let heading;
  for (const m of messages) {
    const now = [m.variant, m.step ? `Step ${m.step}` : 'Starting conditions'].filter(Boolean).join(': ');
    if (now !== heading) {
      const y = rows.length * ROW;
      rows.push(svg('g', {}, svg('rect', {class: 'heading', y: y + 2, width, height: ROW - 3}), svg('text', {x: 6, y: y + 16}, heading = now)));
    }
    rows.push(arrow(m, rows.length * ROW, x, width, event => {
      choose(holder, event.currentTarget);
      detail.textContent = `${m.from} → ${m.to}\n${m.label}\n\n${m.detail}`;
    }));
  }
  const height = rows.length * ROW + 4;
  holder.replaceChildren(
    svg('svg', {class: 'parties', width, height: ROW}, parties.map(p => svg('text', {x: x(p), y: 15, 'text-anchor': 'middle'}, p))),
    svg('svg', {width, height}, parties.map(p => svg('path', {class: 'lifeline', d: `M${x(p)} 0V${height}`})), rows));
}

// A chart is drawn when its run is first shown.
function showRun() {
  const place = document.querySelector('.run:target .sequence');
  const index = place?.parentElement.dataset.index;
  if (!place || place.firstChild || !data.runs[index].length) return;
  const messages = messagesOf(index), omitted = data.omitted[index];
  const holder = html('div', {class: 'list'}), detail = html('pre', {}, 'Choose a blue arrow to see its variables.');
  const draw = () => drawSequence(holder, messages.filter(m => records.checked || m.to !== RECORDER), detail);
  const records = html('input', {type: 'checkbox', change: draw});
  place.append(
    html('div', {class: 'toolbar'},
      html('h3', {}, 'Message sequence', omitted ? ` (without the first ${omitted})` : ''),
      html('label', {}, records, ' Juridical records')),
    html('div', {class: 'pair'}, holder, detail));
  draw();
  // Reaching the starting conditions is long, and seldom what the reader came for.
  const firstStep = [...holder.querySelectorAll('.heading')].find(h => h.nextSibling.textContent.includes('Step'));
  holder.scrollTop = firstStep ? firstStep.y.baseVal.value - 2 * ROW : 0;
  for (const time of place.parentElement.querySelectorAll('.steps time')) {
    build(time, {title: 'Show this moment in the message sequence', ...operable(() => showMoment(holder, time))}, []);
  }
}

// Marks the first arrow at or after the time of a check.
function showMoment(holder, time) {
  const variant = time.closest('tr').cells[0].textContent;
  const arrows = [...holder.querySelectorAll('g[data-time]')].filter(g => g.dataset.variant === variant);
  const found = arrows.find(g => Number(g.dataset.time) >= Number(time.textContent)) ?? arrows.at(-1);
  choose(holder, found);
  found?.scrollIntoView({block: 'center', inline: 'start'});
}

// The filter hides runs on the screen only: what is printed and signed is always whole.
function addFilter() {
  const matrix = document.querySelector('.matrix'), runs = [...matrix.querySelectorAll('a')];
  const facets = {verdict: run => run.classList[0], level: run => run.parentElement.dataset.level, mode: run => run.dataset.mode};
  const menus = Object.entries(facets).map(([name, of]) => html('select', {name, 'aria-label': name},
    html('option', {value: ''}, `Any ${name}`), [...new Set(runs.map(of))].sort().map(value => html('option', {}, value))));
  const words = html('input', {type: 'search', placeholder: 'Case, title or clause', 'aria-label': 'Case, title or clause'});
  const count = html('output');
  const apply = () => {
    const wanted = words.value.toLowerCase().split(/\s+/);
    let shown = 0;
    for (const row of matrix.tBodies[0].rows) {
      const about = `${row.cells[0].textContent} ${row.dataset.clauses}`.toLowerCase();
      const fits = wanted.every(word => about.includes(word));
      for (const run of row.querySelectorAll('a')) {
        const hidden = !fits || menus.some(menu => menu.value && menu.value !== facets[menu.name](run));
        run.classList.toggle('filtered', hidden);
        if (!hidden) shown++;
      }
      for (const cell of row.querySelectorAll('td')) cell.classList.toggle('vacant', !cell.querySelector('a:not(.filtered)'));
      row.classList.toggle('filtered', !row.querySelector('a:not(.filtered)'));
    }
    count.textContent = shown === runs.length ? '' : `${shown} of ${runs.length} runs shown`;
  };
  matrix.before(html('div', {id: 'filter', class: 'toolbar on-screen', role: 'search', input: apply}, words, menus, count));
}

addFilter();
addEventListener('hashchange', showRun);
addEventListener('load', showRun);
