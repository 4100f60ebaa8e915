export { TeamsPage as default } from '@/components/teams/TeamsPage';
