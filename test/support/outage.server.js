const failing = new Set();

/** Refuses chosen files with 503, as a server does during a deployment: from a PUT of `/outage?path=…` until its DELETE. */
export default {
  name: 'outage',
  serverStart({app}) {
    app.use(async (context, next) => {
      if (context.path === '/outage') {
        failing[context.method === 'PUT' ? 'add' : 'delete'](context.query.path);
        context.status = 204;
      } else if (failing.has(context.path)) {
        context.status = 503;
      } else if (context.path === '/outage/schema') {
        context.body = {type: 'boolean'};
      } else {
        await next();
      }
    });
  },
};
