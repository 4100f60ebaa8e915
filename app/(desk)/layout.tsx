export { Desk as default } from '@/components/shell/Desk';
