export { IncidentsPage as default } from '@/components/setup/IncidentsPage';
