import { useState } from 'react';
import { useSession } from '@/client/session';
import { Alone } from './Alone';
import { OtherLinks } from './OtherLinks';

export function SignedOut({ reason }: { reason?: string | null }) {
  const [pasted, setPasted] = useState('');
  const hasLink = useSession(
    (state) => state.current !== null && state.current.grant.owner === false,
  );
  return (
    <Alone title="Open your sign-in link">
      {reason && (
        <p className="notice" role="alert">
          {reason}
        </p>
      )}
      <p>Scan the QR code or open the link that a coordinator gave you. There is no password.</p>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          location.replace(`/join#${pasted.trim().split('#').at(-1)}`);
        }}
      >
        <input
          className="grow"
          required
          aria-label="Sign-in link"
          placeholder="Or paste it here"
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
        <button className="primary">Sign in</button>
      </form>
      <OtherLinks />
      {!hasLink && (
        <p className="fine">
          If you run the server, it printed the owner’s link when it first started. For a new one:{' '}
          <code>npm start -- --owner-link</code>
        </p>
      )}
    </Alone>
  );
}
