// Readies a page's blocks, and loads the library, which fetches only what they use. It is ES5 and
// depends on no other script, so that a plugin may minify it, join it to others or delay it.
(function () {
  function each(root, selector, visit) {
    Array.prototype.forEach.call(root.querySelectorAll(selector), visit);
  }

  /** Gives a chart the data of the first chart in its layout that has its own. */
  function share(chart, layout, place) {
    var owner = layout.querySelector('[data-items-from]:not([data-shares-data])');
    if (!owner) return;
    var table = owner.querySelector('table');
    var encoding = owner.getAttribute('data-encoding');
    if (table) table.id = table.id || 'layout-elements-data-' + place;
    if (encoding) chart.setAttribute('data-encoding', encoding);
    chart.setAttribute(
      'data-items-from',
      table ? '#' + table.id : owner.getAttribute('data-items-from'),
    );
  }

  /** A table that is for its charts alone. A post cannot forge one, as WordPress removes scripts. */
  function unpack(script) {
    var holder = document.createElement('div');
    holder.style.display = 'none';
    holder.innerHTML = JSON.parse(script.textContent);
    script.parentNode.replaceChild(holder, script);
  }

  /** Until 0.3.0 a key named no post or user. What is kept under it goes to the first who comes. */
  function claimArrangement(layout) {
    var key = layout.getAttribute('data-persist');
    var oldKey = key.split(':')[0];
    try {
      var kept = oldKey !== key && /^layout-elements-/.test(key) && localStorage.getItem(oldKey);
      if (!kept || localStorage.getItem(key)) return;
      localStorage.setItem(key, kept);
      localStorage.removeItem(oldKey);
    } catch (error) {
      // The library tells of storage that cannot be used.
      if (!(error instanceof DOMException)) throw error;
    }
  }

  function start() {
    // Only the plugin can write a `link`. An attribute in a post must never name a script.
    var module = document.querySelector('link[data-layout-elements]');
    if (!module) return;
    var labels = module.getAttribute('data-layout-elements');
    each(document, '.layout-elements-host', function (host) {
      if (labels) host.setAttribute('data-labels', labels);
    });
    each(document, 'script.layout-elements-rows', unpack);
    each(document, '.layout-elements-host[data-persist]', claimArrangement);
    // An inner layout comes later, and so has the last word on its charts.
    each(
      document,
      '.wp-block-layout-elements-layout > .layout-elements-host',
      function (layout, place) {
        each(layout, '[data-items-from]', function (chart) {
          if (chart.hasAttribute('data-shares-data')) share(chart, layout, place);
          if (layout.hasAttribute('data-linked'))
            chart.setAttribute('data-filter-group', 'layout-elements-' + place);
          else chart.removeAttribute('data-filter-group');
        });
      },
    );
    var script = document.createElement('script');
    script.type = 'module';
    script.src = module.href;
    document.head.appendChild(script);
  }

  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
})();
