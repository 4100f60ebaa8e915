export { ReplayPage as default } from '@/components/briefing/ReplayPage';
