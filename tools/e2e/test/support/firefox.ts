import { once } from 'node:events'
import { createServer } from 'node:net'
import { firefox } from 'playwright-core'

/** Turns off what Firefox would request by itself. */
const NO_BACKGROUND_REQUESTS = {
  'app.normandy.enabled': false,
  'app.shield.optoutstudies.enabled': false,
  'app.update.auto': false,
  'app.update.disabledForTesting': true,
  'browser.newtab.preload': false,
  'browser.newtabpage.activity-stream.feeds.telemetry': false,
  'browser.newtabpage.activity-stream.telemetry': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.search.update': false,
  'browser.topsites.contile.enabled': false,
  'captivedetect.canonicalURL': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.prefetch-next': false,
  'security.OCSP.enabled': 0,
  // Firefox takes this value to mean that there is no server.
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
}

/** Looks up no name, and sends all but loopback to a proxy, with no way round it. */
const onlyLoopback = (proxyPort) => ({
  'media.peerconnection.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
})

/** Starts a stock Firefox, driven over WebDriver BiDi, that can reach only loopback. */
export async function launchFirefox(executablePath) {
  const deadEnd = createServer((socket) => socket.destroy()).unref()
  await once(deadEnd.listen(0, '127.0.0.1'), 'listening')
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath,
    // Firefox then stops sooner than connect elsewhere, and obeys `services.settings.server`.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    firefoxUserPrefs: { ...NO_BACKGROUND_REQUESTS, ...onlyLoopback(deadEnd.address().port) },
  })
  return browser.on('disconnected', () => deadEnd.close())
}
