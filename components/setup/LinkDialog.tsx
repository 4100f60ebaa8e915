import { useState } from 'react';
import { useSession } from '@/client/session';
import { CopyBox } from '../ui/CopyBox';
import { Dialog, DialogActions } from '../ui/Dialog';
import { QrCode } from '../ui/QrCode';

export function LinkDialog({ token, title }: { token: string; title: string }) {
  const lanOrigins = useSession((state) => state.current?.lanOrigins) ?? [];
  // "localhost" on a phone is the phone.
  const onServer = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const origins = onServer && lanOrigins.length > 0 ? lanOrigins : [location.origin];
  const [origin, setOrigin] = useState(origins[0]);
  const url = `${origin}/join#${token}`;
  return (
    <Dialog title={title}>
      <QrCode text={url} label="QR code of the sign-in link" />
      <CopyBox text={url} label="Sign-in link" />
      {origins.length > 1 && (
        <label className="row">
          This computer’s address
          <select value={origin} onChange={({ target }) => setOrigin(target.value)}>
            {origins.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
      )}
      {onServer && lanOrigins.length === 0 && (
        <p className="notice">
          Only this computer can reach the server now. For phones and other desks, start it with{' '}
          <code>npm start -- --lan</code>.
        </p>
      )}
      <p className="fine">
        Anyone who has this link is signed in by it. It is shown only now. If it is lost, revoke it
        and make another.
      </p>
      <DialogActions cancel="Done" />
    </Dialog>
  );
}
