// Readies a page's blocks, and loads the library, which fetches only what they use. It is ES5 and
// depends on no other script, so that a plugin may minify it, join it to others or delay it.
(function () {
  function each(root, selector, visit) {
    Array.prototype.forEach.call(root.querySelectorAll(selector), visit);
  }

  /** The address of the data of the first chart in a layout that has its own. */
  function sharedAddress(layout, place) {
    var owner = layout.querySelector('[data-items-from]:not([data-shares-data])');
    var table = owner && owner.querySelector('table');
    if (!table) return owner ? owner.getAttribute('data-items-from') : '';
    table.id = table.id || 'layout-elements-data-' + place;
    return '#' + table.id;
  }

  function start() {
    // Only the plugin can write a `link`. An attribute in a post must never name a script.
    var module = document.querySelector('link[data-layout-elements]');
    if (!module) return;
    var labels = module.getAttribute('data-layout-elements');
    each(document, '.layout-elements-host', function (host) {
      if (labels) host.setAttribute('data-labels', labels);
    });
    // An inner layout comes later, and so has the last word on its charts.
    each(
      document,
      '.wp-block-layout-elements-layout > .layout-elements-host',
      function (layout, place) {
        each(layout, '[data-items-from]', function (chart) {
          if (chart.hasAttribute('data-shares-data'))
            chart.setAttribute('data-items-from', sharedAddress(layout, place));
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
