import { homeOf, switchTo, useSession } from '@/client/session';
import { describeGrant } from '@/domain/roles';

/** The other sign-in links that this browser has opened. */
export function OtherLinks() {
  const { keyring, current } = useSession();
  return keyring
    .filter(({ token }) => token !== current?.token)
    .map((other) => (
      <button
        key={other.token}
        onClick={() => {
          switchTo(other);
          location.replace(homeOf(other));
        }}
      >
        Switch to {describeGrant(other.grant)}
        {!other.grant.owner && `, ${other.incidents[0]?.name}`}
      </button>
    ));
}
