// `npm run start:wordpress`: the newest WordPress with the plugin installed, until Ctrl+C.
import { NEWEST_THEME, newestWordPress } from './newest.js';
import { startWordPress, PASSWORD, ZIP } from './site.js';

const site = await startWordPress(newestWordPress(), NEWEST_THEME);
site.php(`require_once ABSPATH . 'wp-admin/includes/admin.php';
  WP_Filesystem();
  unzip_file('${ZIP}', WP_PLUGIN_DIR);
  activate_plugin('layout-elements/layout-elements.php');`);
console.log(
  `${site.url}/wp-admin/\nSign in as admin or author, with the password ${PASSWORD}. Ctrl+C ends the site.`,
);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, site.stop);
