import Link from 'next/link';
import { Alone } from './Alone';

export function NotFound() {
  return (
    <Alone title="There is no such page">
      <Link href="/">Go to the start</Link>
    </Alone>
  );
}
