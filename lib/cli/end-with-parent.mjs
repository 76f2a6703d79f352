// Preloaded into the build. Left running after a `kill -9`, it would hold Next.js's lock against the next start.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGKILL'), 200).unref();
