export default {
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 8000 },
  grep: new RegExp(process.env.BENCH_ONLY),
  reporter: 'line',
  use: {
    baseURL: process.env.BENCH_APP,
    actionTimeout: 8000,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
};
