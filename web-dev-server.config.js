/** The demo needs nothing else of the checkout. */
const SERVED = /^\/(demo|dist|node_modules\/(bootstrap|dompurify)\/dist)(\/|$)/;

export default {
  rootDir: import.meta.dirname,
  hostname: 'localhost',
  // The demo runs under a strict Content Security Policy, which refuses an injected script.
  injectWebSocket: false,
  middleware: [
    (context, next) => {
      if (context.path === '/' || context.path === '/demo') return context.redirect('/demo/');
      if (SERVED.test(context.path) && !decodeURIComponent(context.path).includes('..')) return next();
      context.status = 404;
    },
  ],
};
