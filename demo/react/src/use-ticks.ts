import {useEffect, useState} from 'react';

/** Renders its component ten times a second, which must not disturb typing. */
export function useTicks(): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((count) => count + 1), 100);
    return () => clearInterval(timer);
  }, []);
  return ticks;
}
