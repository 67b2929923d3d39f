/** The paths that fail, until a test says otherwise. */
const failing = new Set();

/** Answers 503 for chosen files, as a server does during a deployment. `/flaky?path=…` is set with PUT and ended with DELETE. */
export default {
  name: 'flaky',
  serverStart({app}) {
    app.use(async (context, next) => {
      if (context.path === '/flaky') {
        failing[context.method === 'PUT' ? 'add' : 'delete'](context.query.path);
        context.status = 204;
      } else if (failing.has(context.path)) {
        context.status = 503;
      } else {
        await next();
      }
    });
  },
};
