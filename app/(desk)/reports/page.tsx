export { ReportsPage as default } from '@/components/briefing/ReportsPage';
