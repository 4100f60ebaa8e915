'use client';

import { useEffect, useState } from 'react';
import { call, readJson } from '@/client/http';
import { useOutbox } from '@/client/outbox';
import { useSession } from '@/client/session';
import type { Security } from '@/domain/session';
import { plural } from '@/domain/text';
import { Alone } from '../shell/Alone';

const STEPS = {
  iPhone: [
    'In Safari, tap Download the certificate, then Allow.',
    'Open Settings, tap Profile Downloaded near the top, then Install.',
    'In Settings, open General, About, Certificate Trust Settings, and switch on Sectorboard.',
  ],
  Android: [
    'Tap Download the certificate. If a message says to install it in Settings, close that.',
    'Open Settings and search for “CA certificate”. It is usually under Security, Encryption and credentials, Install a certificate.',
    'Choose CA certificate, then Install anyway, and pick sectorboard.crt from your downloads.',
  ],
};

/** Walks a phone through trusting the server's own authority, and on to HTTPS with the same sign-in. */
export function SecurePage() {
  const [security, setSecurity] = useState<Security | null>();
  const token = useSession((state) => state.current?.token);
  const unsent = useOutbox(
    ({ letters, drafts }) =>
      letters.filter(({ state }) => state !== 'received').length + drafts.length,
  );
  useEffect(() => {
    call('/https', { token: '' })
      .then((response) => readJson<Security>(response))
      .then(setSecurity, () => setSecurity(null));
  }, []);

  const title = 'Turn on GPS and offline start';
  if (security === undefined) return <Alone title={title} />;
  if (!security?.port) {
    return (
      <Alone title={title}>
        <p className="notice">
          {security ? (
            <>
              This server has no HTTPS. Ask whoever runs it to start it with <code>--lan</code>.
            </>
          ) : (
            'The server does not answer. Try again when you are connected.'
          )}
        </p>
        <a className="button" href="/field">
          Back to the app
        </a>
      </Alone>
    );
  }

  const own = /iPhone|iPad|Macintosh/.test(navigator.userAgent) ? 'iPhone' : 'Android';
  const secureUrl = `https://${location.hostname}:${security.port}${token ? `/join#${token}` : '/'}`;
  return (
    <Alone title={title}>
      <p>
        Phones allow those only over HTTPS.{' '}
        {security.fingerprint &&
          'With no internet, the phone must first be told to trust this server. That takes two minutes, once.'}{' '}
        Forms work without it.
      </p>
      {security.fingerprint && (
        <>
          <a className="button" href="/api/v1/sectorboard.crt">
            Download the certificate
          </a>
          {Object.entries(STEPS).map(([phone, steps]) => (
            <details key={phone} open={phone === own}>
              <summary>
                <b>{phone}</b>
              </summary>
              <ol className="stack tight">
                {steps.map((step, index) => (
                  <li key={step}>
                    {index + 1}. {step}
                  </li>
                ))}
              </ol>
            </details>
          ))}
        </>
      )}
      {unsent > 0 && (
        <p className="notice" role="alert">
          This phone holds {plural(unsent, 'form')} that the server does not have. They stay at this
          address, so send them before you go on.
        </p>
      )}
      <a className={`button ${unsent > 0 ? '' : 'primary'}`} href={secureUrl}>
        Go on over HTTPS
      </a>
      {security.fingerprint && (
        <p className="fine wrap">
          The certificate can vouch only for private addresses and local names, never for a site on
          the internet. Remove it when the operation ends. Its SHA-256 fingerprint must match the
          one on the server’s screen: {security.fingerprint}
        </p>
      )}
    </Alone>
  );
}
