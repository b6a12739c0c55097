// The build puts FILES, the list of all that it made, and their VERSION before this.
const PREFIX = `pinwheel ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;
const PAGE = new URL(self.registration.scope).pathname;

self.addEventListener('install', (event) => {
  const requests = ['./', ...FILES].map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

// A new version waits until the old one's tabs have closed, so those never lose a file that they have yet to load.
self.addEventListener('activate', (event) => {
  const dropOld = async () => {
    for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
    await self.clients.claim();
  };
  event.waitUntil(dropOld());
});

// The page comes from the network where there is one. The files that it names never change, so they come from the cache.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== self.location.origin) return;
  const cached = (key) => caches.match(key, { cacheName: CACHE, ignoreVary: true });
  if (request.mode !== 'navigate') event.respondWith(cached(request).then((found) => found ?? fetch(request)));
  else if (pathname === PAGE || pathname === `${PAGE}index.html`)
    event.respondWith(fetch(request).catch(() => cached('./')));
});
