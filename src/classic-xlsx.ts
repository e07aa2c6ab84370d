import './generated/features/xlsx.js';
