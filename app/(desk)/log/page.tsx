export { LogPage as default } from '@/components/log/LogPage';
