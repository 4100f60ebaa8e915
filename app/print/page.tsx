export { PrintPage as default } from '@/components/paper/PrintPage';
