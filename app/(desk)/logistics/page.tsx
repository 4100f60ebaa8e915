export { LogisticsPage as default } from '@/components/logistics/LogisticsPage';
