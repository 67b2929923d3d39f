/** Lets a browser test double-click. The stock mouse command counts every click as a first one. */
export default {
  name: 'double-click',
  async executeCommand({command, payload, session}) {
    if (command !== 'double-click') return undefined;
    await session.browser.getPage(session.id).mouse.click(...payload, {count: 2});
    return true;
  },
};
