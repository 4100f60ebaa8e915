// The pages may talk to their own server alone. This worker fetches an online map for them.
onmessage = async ({ data: url, ports: [port] }) => {
  try {
    const response = await fetch(url, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(15_000),
    });
    const bytes = await response.arrayBuffer();
    port.postMessage({ status: response.status, bytes }, [bytes]);
  } catch {
    port.postMessage({ status: 0 });
  }
};
