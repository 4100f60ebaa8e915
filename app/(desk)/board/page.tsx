export { BoardPage as default } from '@/components/worksites/BoardPage';
