'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { homeOf, useSession } from '@/client/session';
import { SignedOut } from './SignedOut';

export function Home() {
  const router = useRouter();
  const current = useSession((state) => state.current);
  useEffect(() => {
    if (current) router.replace(homeOf(current));
  }, [current, router]);
  return current ? null : <SignedOut />;
}
