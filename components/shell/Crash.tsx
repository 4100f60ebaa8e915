import { Alone } from './Alone';

export function Crash({ error }: { error: Error }) {
  return (
    <Alone title="This screen has stopped">
      <p>What was sent is safe. Load the page again to go on.</p>
      <p className="fine wrap">{error.message}</p>
      <button className="primary" onClick={() => location.reload()}>
        Load again
      </button>
    </Alone>
  );
}
