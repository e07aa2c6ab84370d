// A WordPress in a temporary folder, on the loopback address, with no way out.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../support/free-port.js';

/** The oldest that the plugin supports, which is that of Debian 12. */
export const OLDEST = '/usr/share/wordpress';
export const PASSWORD = 'only-for-this-test';
export const ZIP = join(import.meta.dirname, '../../dist/layout-elements-wordpress.zip');

const config = (socket, url) => `<?php
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${url}');
define('WP_SITEURL', '${url}');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
define('FS_METHOD', 'direct');
define('WP_DEBUG', true);
define('WP_DEBUG_DISPLAY', false);
define('WP_DEBUG_LOG', true);
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';`;

const OFFLINE = `<?php
add_filter('pre_http_request', fn() => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_option_show_avatars', '__return_zero');
add_filter('get_avatar_url', '__return_empty_string');
add_filter('should_load_remote_block_patterns', '__return_false');
remove_action('wp_head', 'print_emoji_detection_script', 7);`;

async function until(condition, what) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 600) throw new Error(`${what} did not start.`);
    await sleep(100);
  }
}

/** Starts a site with the users `admin` and `author`. `php` runs code inside it, and returns what that prints. */
export async function startWordPress(source, theme) {
  const folder = mkdtempSync(join(tmpdir(), 'layout-elements-wordpress-'));
  const [root, data, socket] = ['site', 'data', 'socket'].map((name) => join(folder, name));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const servers = [];
  const serve = (command, args, env) =>
    servers.push(
      spawn(command, args, {
        stdio: 'ignore',
        detached: true,
        env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, ...env },
      }),
    );
  // PHP's workers are in its process group.
  const kill = () =>
    servers
      .filter(({ exitCode, signalCode }) => exitCode === null && !signalCode)
      .map((server) => (process.kill(-server.pid, 'SIGKILL'), once(server, 'exit')));
  process.once('exit', kill);
  async function stop() {
    await Promise.all(kill());
    rmSync(folder, { recursive: true, force: true });
  }
  const php = (code, before = '') =>
    execFileSync('php', [], {
      encoding: 'utf8',
      input: `<?php $_SERVER['HTTP_HOST'] = '127.0.0.1:${port}'; ${before} require '${root}/wp-load.php'; ${code}`,
    });

  try {
    execFileSync('cp', ['-rL', source, root]);
    writeFileSync(join(root, 'wp-config.php'), config(socket, url));
    mkdirSync(join(root, 'wp-content/mu-plugins'), { recursive: true });
    writeFileSync(join(root, 'wp-content/mu-plugins/offline.php'), OFFLINE);

    const database = ['--no-defaults', `--datadir=${data}`, `--user=${userInfo().username}`];
    execFileSync('mariadb-install-db', [...database, '--skip-test-db'], { stdio: 'pipe' });
    mkdirSync(join(data, 'wordpress'));
    serve('mariadbd', [
      ...database,
      `--socket=${socket}`,
      '--skip-networking',
      '--skip-grant-tables',
    ]);
    await until(() => existsSync(socket), 'MariaDB');
    php(
      `require ABSPATH . 'wp-admin/includes/upgrade.php';
      wp_install('Test site', 'admin', 'admin@example.test', false, '', '${PASSWORD}');
      update_option('permalink_structure', '');
      wp_insert_user(['user_login' => 'author', 'user_pass' => '${PASSWORD}', 'role' => 'author']);
      switch_theme('${theme}');`,
      "define('WP_INSTALLING', true);",
    );
    serve('php', ['-d', 'opcache.enable_cli=1', '-S', `127.0.0.1:${port}`, '-t', root], {
      PHP_CLI_SERVER_WORKERS: '4',
    });
    await until(
      () =>
        fetch(`${url}/readme.html`).then(
          ({ ok }) => ok,
          () => false,
        ),
      'PHP',
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, root, php, stop };
}
