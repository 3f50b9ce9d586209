import browser from 'webextension-polyfill';

/** Opens the first-run page. An unpacked copy opens it behind, since `npm start` puts the sample paper in front. */
export async function welcome(): Promise<void> {
  const { installType } = await browser.management.getSelf();
  await browser.tabs.create({ url: '/welcome.html', active: installType !== 'development' });
}
